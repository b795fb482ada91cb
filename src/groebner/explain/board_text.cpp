#include <algorithm>

#include "groebner/explain/board.hpp"
#include "groebner/text/letters.hpp"

namespace groebner::detail {
namespace {

struct Widths {
  std::size_t divisor = 0;
  std::vector<std::size_t> cells;
  std::size_t body = 0;
  std::size_t subtracted = 0;
};

void widen(std::size_t& width, const Formula& content) {
  width = std::max(width, display_width(content.plain));
}

Widths measure(const Board& board) {
  Widths widths{.cells = std::vector<std::size_t>(board.rows.front().cells.size())};
  for (const Board::Row& row : board.rows) {
    widen(widths.divisor, row.divisor);
    widen(widths.subtracted, row.subtracted);
    for (std::size_t j = 0; j < row.cells.size(); ++j) widen(widths.cells[j], row.cells[j]);
  }
  for (const std::size_t width : widths.cells) widths.body += width;
  return widths;
}

std::string padding(const std::string& text, std::size_t width) {
  std::string spaces(width - std::min(width, display_width(text)), ' ');
  return spaces;
}

std::string flush_left(const std::string& text, std::size_t width) {
  return text + padding(text, width);
}

std::string flush_right(const std::string& text, std::size_t width) {
  return padding(text, width) + text;
}

std::string rule(std::size_t width) {
  std::string line;
  while (width-- > 0) line += "─";
  return line;
}

std::string body_of(const Board::Row& row, const Widths& widths) {
  if (row.cells.size() == 1) return flush_left(row.cells.front().plain, widths.body);
  std::string body;
  for (std::size_t j = 0; j < row.cells.size(); ++j) {
    body += flush_right(row.cells[j].plain, widths.cells[j]);
  }
  return body;
}

void add_line(std::string& text, const std::string& line) {
  text += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
}

}  // namespace

std::string board_as_text(const Board& board) {
  const Widths widths = measure(board);
  std::vector<std::string> lines;
  for (const Board::Row& row : board.rows) {
    const std::string body = body_of(row, widths);
    lines.push_back(body + "   " + flush_left(row.subtracted.plain, widths.subtracted) +
                    (row.moved.plain.empty() ? "" : "   → " + row.moved.plain));
    if (row.subtracted.plain.empty()) continue;
    const std::size_t indent = body.find_first_not_of(' ');
    lines.push_back(std::string(indent, ' ') + rule(widths.body - indent));
  }

  std::string text;
  for (std::size_t i = 0; i < board.quotients.size(); ++i) {
    add_line(text, flush_right(board.quotient_names[i].plain + " =", widths.divisor + 2) + " " +
                       board.quotients[i].plain);
  }
  add_line(text, flush_left("", widths.divisor) + " ┌" + rule(widths.body + 1) +
                     flush_left("", widths.subtracted + 6) + "remainder");
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const bool beside_divisor = i < board.quotients.size();
    add_line(text, flush_left(beside_divisor ? board.rows[i].divisor.plain : "", widths.divisor) +
                       (beside_divisor ? " │ " : "   ") + lines[i]);
  }
  return text;
}

}  // namespace groebner::detail
