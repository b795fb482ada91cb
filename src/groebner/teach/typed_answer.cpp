#include "groebner/teach/typed_answer.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <map>
#include <regex>

#include "groebner/algebra/error.hpp"
#include "groebner/teach/claim.hpp"

namespace groebner::detail::teach {
namespace {

// As in `r = 2x + 1`, or `G = {…}`.
std::string without_label(const std::string& item, const Ring& ring) {
  static const std::regex name(R"([A-Za-z][A-Za-z0-9_]{0,9}(\([^()]{0,20}\))?)");
  const std::size_t sign = item.find('=');
  if (sign > 40) return item;
  const std::string label = stripped(item.substr(0, sign));
  const auto is_variable = [&](char c) {
    return std::ranges::count(ring.variables(), std::string{c}) > 0;
  };
  const bool is_label = std::regex_match(label, name) && !std::ranges::all_of(label, is_variable) &&
                        std::ranges::count(ring.variables(), label) == 0;
  return is_label ? stripped(item.substr(sign + 1)) : item;
}

std::string with_commas(std::string text, bool of_points) {
  static const std::regex root(R"(sqrt ?([0-9]{1,18}))");
  static const std::regex modulus(R"( ?\(mod [0-9]{1,18}\))");
  boost::replace_all(text, "\n", " ");
  boost::replace_all(text, "+/-", "±");
  for (const char* separator : {";", ", and ", " and ", " or "})
    boost::replace_all(text, separator, ",");
  if (!text.starts_with('<')) boost::replace_all(text, ">", ",");
  if (of_points) boost::replace_all(text, ") (", "),(");
  return std::regex_replace(std::regex_replace(text, root, "sqrt($1)"), modulus, "");
}

// `q2 = 1, q1 = x` is the list x, 1.
Words in_order_of_labels(const Words& items, const Ring& ring) {
  static const std::regex numbered(R"(([A-Za-z])_?([0-9]) ?=)");
  std::map<std::string, std::string> by_label;
  for (const std::string& item : items) {
    std::smatch label;
    if (std::regex_search(item, label, numbered, std::regex_constants::match_continuous) &&
        without_label(item, ring) != item)
      by_label[label.str(1) + label.str(2)] = item;
  }
  if (items.empty() || by_label.size() != items.size() ||
      by_label.begin()->first[0] != by_label.rbegin()->first[0])
    return items;
  Words sorted;
  for (const auto& entry : by_label) sorted.push_back(entry.second);
  return sorted;
}

Words values_of(const std::string& item, bool is_point) {
  if (is_point && item.find('=') != std::string::npos)
    throw InputError("write each point as its values in brackets, such as (1, -2)");
  return is_point ? items_of(item) : Words{item};
}

void add_with_each_sign(std::vector<Words>& tuples, const std::string& item, bool is_point) {
  const std::string sign = "±";
  const std::size_t at = item.find(sign);
  if (at == std::string::npos) {
    tuples.push_back(values_of(item, is_point));
    return;
  }
  if (at != item.rfind(sign))
    throw InputError("two ± may or may not go together; write each case out");
  if (is_point && at == 0) {
    Words point = values_of(stripped(item.substr(sign.size())), true);
    tuples.push_back(point);
    for (std::string& value : point) value = "-(" + value + ")";
    tuples.push_back(std::move(point));
    return;
  }
  for (const char* each : {"+", "-"})
    tuples.push_back(values_of(boost::replace_first_copy(item, sign, each), is_point));
}

}  // namespace

std::vector<Words> tuples_in(const std::string& answer, bool of_points, const Ring& ring) {
  const std::string text = with_commas(stripped(answer), of_points);
  const bool has_one_label = std::ranges::count(text, '=') == 1;
  const std::string list = has_one_label ? without_label(text, ring) : text;
  std::vector<Words> tuples;
  if (points_in(list).empty()) return tuples;
  for (const std::string& item :
       of_points ? points_in(list) : in_order_of_labels(items_of(list), ring))
    add_with_each_sign(tuples, without_label(item, ring), of_points);
  return tuples;
}

}  // namespace groebner::detail::teach
