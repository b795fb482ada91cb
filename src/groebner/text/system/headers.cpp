#include "groebner/text/system/headers.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <utility>
#include <vector>

#include "groebner/text/expression/lexer.hpp"
#include "groebner/text/expression/name.hpp"
#include "groebner/text/expression/unicode.hpp"
#include "groebner/text/suggestion.hpp"

namespace groebner::detail {
namespace {

constexpr std::size_t npos = std::string_view::npos;
constexpr std::size_t most_title_lines = 10;

using Slot = std::optional<Place> Headers::*;
using Settings = std::vector<std::pair<Slot, Place>>;

const std::map<std::string, Slot>& slots() {
  static const std::map<std::string, Slot> by_name{
      {"vars", &Headers::variables}, {"variables", &Headers::variables},
      {"field", &Headers::field},    {"characteristic", &Headers::field},
      {"order", &Headers::order},    {"ordering", &Headers::order}};
  return by_name;
}

// Takes lines from `rest` until one holds more than a comment. Empty at the end.
Place take_line(Place& rest) {
  while (!rest.view().empty()) {
    const std::size_t size = std::min(rest.view().find('\n'), rest.view().size());
    Place line = rest.part(0, size);
    rest = rest.from(std::min(size + 1, rest.view().size()));
    line = line.part(0, std::min(line.view().find('#'), size)).trimmed();
    const std::string_view words = line.view();
    if (words.find_first_not_of(",; \t\"") != npos && !starts_foreign_comment(words)) return line;
  }
  return rest;
}

// Without the quotation marks and separators that a spreadsheet or a script leaves around it.
Place bare(Place value) {
  value = value.part(0, value.view().find_last_not_of(",; \t\"") + 1);
  return value.from(std::min(value.view().find_first_not_of(",; \t\""), value.view().size()))
      .trimmed();
}

// `vars: x, y`
Settings read_header(const Place& line) {
  const std::size_t word_end = skip_while(line.view(), 0, is_ascii_letter);
  const Place after = line.from(word_end).trimmed();
  const bool has_colon = after.view().starts_with(':');
  if (!has_colon && !after.view().starts_with('=')) return {};
  const std::string word = lower_case(line.view().substr(0, word_end));
  if (const auto found = slots().find(word); found != slots().end()) {
    return {{found->second, bare(after.from(after.view().starts_with(":=") ? 2 : 1))}};
  }
  std::vector<std::string> known;
  for (const auto& [name, slot] : slots()) known.push_back(name);
  if (const auto meant = closest(word, known); meant && has_colon) {
    refuse(line, "there is no header " + quote(word), "Did you mean " + *meant + ":?");
  }
  return {};
}

// `ring r = 0, (x, y), dp;`
Settings read_singular_ring(const Place& line) {
  const std::string_view words = line.view();
  if (!words.starts_with("ring ") || words.find('=') == npos) return {};
  const std::size_t field = words.find('=') + 1;
  const std::size_t variables = words.find(',', field);
  const std::size_t order = words.rfind(',');
  if (variables == order || variables == npos) return {};
  // The order may have commas of its own, so it starts after the brackets of the variables.
  const std::size_t after_list = std::min({words.find("),"), words.find(") ,"), order});
  const std::size_t comma = words.find(',', std::max(after_list, variables + 1));
  return {{&Headers::field, line.part(field, variables).trimmed()},
          {&Headers::variables, line.part(variables + 1, comma).trimmed()},
          {&Headers::order, line.from(comma + 1).trimmed()}};
}

// `R = QQ[x, y, MonomialOrder => Lex]`
Settings read_macaulay2_ring(const Place& line) {
  const std::string_view words = line.view();
  if (!words.ends_with(']')) return {};
  const std::size_t equals = words.find('=');
  const std::size_t open = words.find('[');
  if (equals >= open || open == npos) return {};
  const Place field = line.part(equals + 1, open).trimmed();
  const auto starts_with = [&](std::string_view name) { return field.view().starts_with(name); };
  if (std::ranges::none_of(std::array{"QQ", "ZZ", "GF(", "RR", "CC"}, starts_with)) return {};
  const std::size_t close = words.size() - 1;
  const std::size_t option = std::min(words.find("MonomialOrder", open), close);
  Settings settings{{&Headers::field, field}, {&Headers::variables, line.part(open + 1, option)}};
  if (const std::size_t arrow = words.find("=>", option); arrow != npos) {
    settings.emplace_back(&Headers::order, line.part(arrow + 2, close).trimmed());
  }
  return settings;
}

Settings settings_of(const Place& line) {
  const Place statement = bare(line);
  Settings settings = read_header(statement);
  if (!settings.empty()) return settings;
  // A declaration ends at its semicolon.
  const Place first =
      statement.part(0, std::min(statement.view().find(';'), statement.view().size()));
  settings = read_singular_ring(first);
  return settings.empty() ? read_macaulay2_ring(first) : settings;
}

// Words, not mathematics: `Problem sheet 3` and `Cyclic-4`, but not `x - y` or `rho*vel`.
bool is_title(std::string_view line) {
  std::size_t words = 0;
  bool has_two_in_a_row = false;
  for (std::size_t at = 0, last_end = npos; at < line.size();) {
    const std::size_t end = skip_while(line, at, is_letter);
    if (end - at >= 3) {
      ++words;
      has_two_in_a_row = has_two_in_a_row || (last_end == at - 1 && at > 0 && line[at - 1] == ' ');
      last_end = end;
    }
    at = end + character_at(line, end).size;
  }
  if (has_two_in_a_row || line.find_first_not_of("=-* ") == npos) return true;
  const auto is_plain = [](char32_t c) { return !is_superscript(c) && c != U'−'; };
  return line.find_first_of(words > 0 ? "+*^=" : "+*^=-") == npos &&
         skip_while(line, 0, is_plain) == line.size() && line.size() > 1;
}

void apply(const Settings& settings, Headers& headers) {
  for (const auto& [slot, value] : settings) {
    if (headers.*slot) refuse(value, "this header is given twice", "Remove one of the two.");
    headers.*slot = value;
  }
}

bool is_list_of_names(std::string_view line) {
  for (std::size_t at = 0; at < line.size();) {
    const std::size_t end = end_of_name(line, at);
    const std::size_t next = skip_while(line, end, is_blank);
    if (end == at || (next < line.size() && line[next] != ',')) return false;
    at = skip_while(line, next + 1, is_blank);
  }
  return !line.empty();
}

}  // namespace

Headers read_headers(const Text& text, Notes& notes) {
  Headers headers{.body = all_of(text)};
  std::vector<Place> above;  // lines since the last header: a title, or else the first polynomials
  Place rest = headers.body;
  for (Place line = take_line(rest); !line.view().empty(); line = take_line(rest)) {
    const Settings settings = settings_of(line);
    if (settings.empty()) {
      if (above.size() <= most_title_lines) above.push_back(line);
      continue;
    }
    const bool is_first = headers.body.begin == 0 && above.size() <= most_title_lines;
    for (const Place& title : above) {
      if (!is_first || !is_title(title.view())) {
        refuse(line, "this header comes after " + quote(title.view()),
               "Move the headers above the polynomials, or put # before a line that is a remark.");
      }
      notes.add("title", title,
                quote(title.view()) +
                    " is read as a title; if it is a polynomial, move it below the headers");
    }
    above.clear();
    if (settings.size() == 1 && line.view().find(':') == npos) {
      notes.add("header", line, "this is read as a header; for an equation, swap its two sides");
    }
    apply(settings, headers);
    // Polynomials may follow a declaration on the same line.
    const std::size_t semicolon = settings.size() > 1 ? line.view().find(';') : npos;
    headers.body.begin = semicolon == npos ? line.end : line.begin + semicolon + 1;
  }
  if (headers.variables && headers.field && headers.order) {
    headers.lines = Lines::one_polynomial_each;
  }
  return headers;
}

std::optional<Headers> read_msolve_headers(const Text& text, Notes& notes) {
  Place rest = all_of(text);
  const Place names = take_line(rest);
  const Place characteristic = take_line(rest);
  const Place body = rest;
  if (!is_whole_number(characteristic.view()) || !is_list_of_names(names.view()) ||
      take_line(rest).view().empty()) {
    return std::nullopt;
  }
  if (!text.name.ends_with(".ms")) {
    notes.add("msolve", names,
              "read in msolve's format, with the variables and then the characteristic; if these "
              "two lines are polynomials, end the second with a comma");
  }
  return Headers{.variables = names, .field = characteristic, .body = body, .lines = Lines::run_on};
}

}  // namespace groebner::detail
