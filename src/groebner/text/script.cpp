#include "groebner/text/script.hpp"

#include <algorithm>
#include <boost/algorithm/string/join.hpp>
#include <iomanip>
#include <iterator>
#include <set>
#include <sstream>

#include "groebner/text/expression/name.hpp"
#include "groebner/text/greek.hpp"
#include "groebner/text/letters.hpp"

namespace groebner::detail {
namespace {

bool is_safe(const std::string& identifier) {
  // Greek names that Python or Macaulay2 has taken.
  static const std::set<std::string> taken{"lambda", "pi", "chi", "zeta", "Gamma"};
  const std::string stem = stem_and_index(identifier).stem;
  return (stem.size() == 1 || is_greek_name(stem)) && !taken.contains(identifier);
}

}  // namespace

std::string string_literal(const std::string& text) {
  std::ostringstream literal;
  literal << std::quoted(text);
  return literal.str();
}

std::string table_of(const ScriptPoints& points, const Script& script,
                     const std::function<std::string(const ScriptCoordinate&)>& spelled) {
  std::vector<std::string> rows;
  for (const auto& point : points) {
    std::vector<std::string> row;
    std::ranges::transform(point, std::back_inserter(row), spelled);
    rows.push_back(script.sequence(row));
  }
  return script.sequence(rows);
}

std::string commented(const std::string& mark, const std::string& text) {
  std::string comment;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    comment += mark + (line.empty() ? "" : " ") + line + "\n";
  }
  return comment;
}

std::vector<std::string> safe_names(const Ring& ring) {
  std::vector<std::string> names;
  std::set<std::string> used;
  for (const std::string& variable : ring.variables()) {
    std::string name = in_ascii(read_name(variable).plain);
    if (!is_safe(name)) name += "Var";
    while (!used.insert(name).second) name += "Var";
    names.push_back(name);
  }
  return names;
}

std::string renamings(const std::string& mark, const Ring& ring,
                      const std::vector<std::string>& names) {
  std::string text;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (names[i] != ring.variables()[i])
      text += names[i] + " stands for " + ring.variables()[i] + "\n";
  }
  return commented(mark, text);
}

std::vector<std::string> weight_lists(const MonomialOrder& order) {
  std::vector<std::string> lists;
  for (const WeightRow& row : weight_rows(order)) {
    if (row.empty()) continue;
    std::vector<std::string> weights(order.variable_count(), "0");
    for (const auto& [variable, value] : row) weights[variable] = std::to_string(value);
    lists.push_back(boost::join(weights, ", "));
  }
  return lists;
}

}  // namespace groebner::detail
