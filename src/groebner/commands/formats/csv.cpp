#include "groebner/commands/formats/csv.hpp"

#include <boost/algorithm/string/replace.hpp>
#include <string_view>

namespace groebner::detail::commands {

Pieces csv_of(const std::vector<std::vector<std::string>>& rows) {
  Pieces lines;
  for (const std::vector<std::string>& row : rows) {
    std::string& line = lines.emplace_back();
    for (const std::string& cell : row) {
      const bool is_plain = cell.find_first_of(",;\"\t\r\n") == std::string::npos;
      line += is_plain ? cell : '"' + boost::replace_all_copy(cell, "\"", "\"\"") + '"';
      line += &cell == &row.back() ? '\n' : ',';
    }
  }
  return lines;
}

std::string as_text_cell(const std::string& text) {
  const std::size_t first = text.find_first_not_of(" \t\r\n");
  const bool is_formula = first != std::string::npos &&
                          std::string_view("=+-@").find(text[first]) != std::string_view::npos;
  return is_formula ? "'" + text : text;
}

}  // namespace groebner::detail::commands
