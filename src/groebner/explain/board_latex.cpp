#include <algorithm>

#include "groebner/explain/board.hpp"

namespace groebner::detail {
namespace {

constexpr std::size_t rows_per_array = 28;

std::string array_start(std::size_t columns) {
  return "\\begin{array}{l|" + (columns == 1 ? "l" : std::string(columns, 'r')) + "l|l}\n";
}

// KaTeX has no \multicolumn, so the quotients get an array of their own.
std::string quotient_rows(const Board& board) {
  std::string rows;
  for (std::size_t i = 0; i < board.quotients.size(); ++i) {
    rows += board.quotient_names[i].latex + " &= " + board.quotients[i].latex + " \\\\\n";
  }
  return "\\begin{aligned}\n" + rows + "\\end{aligned}\n";
}

std::string array_row(const Board::Row& row) {
  const bool is_subtracted = !row.subtracted.latex.empty();
  std::string line = row.divisor.latex;
  for (const Formula& cell : row.cells) {
    const bool underlined = is_subtracted && !cell.latex.empty();
    line += " & " + (underlined ? "\\underline{" + cell.latex + "}" : cell.latex);
  }
  line += " & " + (is_subtracted ? "\\quad \\scriptstyle " + row.subtracted.latex : "");
  line += " & " + (row.moved.latex.empty() ? "" : "\\to " + row.moved.latex);
  return line + " \\\\\n";
}

}  // namespace

std::vector<std::string> board_as_arrays(const Board& board) {
  const std::size_t columns = board.rows.front().cells.size();
  std::vector<std::string> arrays{quotient_rows(board)};
  for (std::size_t first = 0; first < board.rows.size(); first += rows_per_array) {
    std::string array = array_start(columns);
    array += std::string(columns + 2, '&') + " \\text{remainder} \\\\ \\hline\n";
    for (std::size_t i = first; i < std::min(first + rows_per_array, board.rows.size()); ++i) {
      array += array_row(board.rows[i]);
    }
    arrays.push_back(array + "\\end{array}\n");
  }
  return arrays;
}

}  // namespace groebner::detail
