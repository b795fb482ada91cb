#include "groebner/text/dialects/sheet/headers.hpp"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "groebner/text/dialects/lines.hpp"
#include "groebner/text/dialects/pattern.hpp"
#include "groebner/text/dialects/session/session.hpp"
#include "groebner/text/expression/unicode.hpp"
#include "groebner/text/suggestion.hpp"

namespace groebner::detail {
namespace {

constexpr std::size_t most_title_lines = 10;

using Slot = std::optional<Place> RingSpelling::*;
using Settings = std::vector<std::pair<Slot, Place>>;

const std::map<std::string, Slot>& slots() {
  static const std::map<std::string, Slot> by_name{
      {"vars", &RingSpelling::variables}, {"variables", &RingSpelling::variables},
      {"field", &RingSpelling::field},    {"characteristic", &RingSpelling::field},
      {"order", &RingSpelling::order},    {"ordering", &RingSpelling::order}};
  return by_name;
}

// Without the quotation marks and separators that a spreadsheet or a script leaves around it.
Place bare(Place value) {
  value = value.part(0, value.view().find_last_not_of(",; \t\"") + 1);
  return value.from(std::min(value.view().find_first_not_of(",; \t\""), value.view().size()))
      .trimmed();
}

bool names_parameters(const std::string& word) {
  return is_one_of(word, {"params", "param", "parameters"});
}

// Before anything but names, the same word is a label.
bool is_list_of_parameters(const std::string& word, const Place& after) {
  return names_parameters(word) && after.view().starts_with(':') &&
         after.view().find_first_of("+-*/^=") == std::string_view::npos;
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
  if (is_list_of_parameters(word, after)) return {{&RingSpelling::parameters, bare(after.from(1))}};
  std::vector<std::string> known;
  for (const auto& [name, slot] : slots()) known.push_back(name);
  if (const auto meant = closest(word, known); meant && has_colon) {
    refuse(line, "there is no header " + quote(word), "Did you mean " + *meant + ":?");
  }
  return {};
}

// A ring as Singular or Macaulay2 declares it serves as a header too. It ends at its semicolon.
Settings read_declaration(const Place& line, Workspace& workspace) {
  const Place statement =
      line.part(0, std::min(line.view().find(';'), line.view().size())).trimmed();
  const std::string_view words = statement.view();
  RingSpelling ring;
  if (match_start(words, "ring @ =")) {
    ring = Session(singular(), workspace).read_ring(statement);
  } else if (words.ends_with(']') && match_start(words, "@ = QQ|@ = ZZ|@ = GF(|@ = RR|@ = CC")) {
    ring = Session(macaulay2(), workspace).read_ring(statement);
    if (!holds(words, "MonomialOrder")) ring.order.reset();
  }
  Settings settings;
  for (const Slot slot : {&RingSpelling::field, &RingSpelling::variables, &RingSpelling::order,
                          &RingSpelling::parameters}) {
    if (const auto& place = ring.*slot) settings.emplace_back(slot, *place);
  }
  return settings;
}

void apply(const Settings& settings, const Place& line, RingSpelling& ring) {
  for (const auto& [slot, value] : settings) {
    if (ring.*slot) refuse(line, "this header is given twice", "Remove one of the two.");
    ring.*slot = value;
  }
}

}  // namespace

bool is_header_word(const std::string& word) {
  return slots().contains(word) || names_parameters(word);
}

bool has_headers(std::string_view sample) {
  const std::string small = lower_case(sample);
  return std::ranges::any_of(slots(), [&](const auto& slot) {
    return holds(small, "^" + slot.first + " :") && !holds(small, "^" + slot.first + " :=");
  });
}

Headers read_headers(const Text& text, Workspace& workspace) {
  Headers headers{.body = all_of(text)};
  std::vector<Place> above;  // lines since the last header: a title, or else the first polynomials
  Place rest = headers.body;
  for (Place line = take_line(rest); !line.view().empty(); line = take_line(rest)) {
    Settings settings = read_header(bare(line));
    if (settings.empty()) settings = read_declaration(bare(line), workspace);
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
      workspace.notes.add(
          "title", title,
          quote(title.view()) +
              " is read as a title; if it is a polynomial, move it below the headers");
    }
    above.clear();
    if (settings.size() == 1 && line.view().find(':') == SIZE_MAX) {
      workspace.notes.add("header", line,
                          "this is read as a header; for an equation, swap its two sides");
    }
    apply(settings, line, headers.ring);
    // Polynomials may follow a declaration on the same line.
    const std::size_t semicolon = settings.size() > 1 ? line.view().find(';') : SIZE_MAX;
    headers.body.begin = semicolon == SIZE_MAX ? line.end : line.begin + semicolon + 1;
  }
  if (headers.ring.variables && headers.ring.field && headers.ring.order) {
    headers.lines = Lines::one_polynomial_each;
  }
  return headers;
}

}  // namespace groebner::detail
