#include "groebner/teach/marked.hpp"

#include <algorithm>
#include <regex>
#include <sstream>
#include <utility>

#include "groebner/algebra/error.hpp"
#include "groebner/teach/marker.hpp"
#include "groebner/text/dialects/sheet/headers.hpp"
#include "groebner/text/expression/decode.hpp"
#include "groebner/text/suggestion.hpp"

namespace groebner::detail::teach {
namespace {

// About a second. After a few such lines, the others get a hundredth of it.
constexpr std::uint64_t steps_for_a_line = 3'000'000;
constexpr std::size_t hard_lines_to_bear = 5;

bool is_header_of_working(const std::string& line) {
  const std::size_t colon = line.find(':');
  return colon != std::string::npos && line.find(":=") != colon &&
         is_header_word(lower_case(stripped(line.substr(0, colon))));
}

std::string without_remark(const std::string& line) {
  static const std::regex before(
      R"(^(([0-9]+|[a-z])\)|[0-9]+\.|•|step [0-9]+ *[:.]|let|so|thus|hence|then) +)",
      std::regex::icase);
  std::string claim = stripped(line.substr(0, line.find('#')));
  if (std::smatch label; std::regex_search(
          claim.cbegin(), claim.cbegin() + std::min<std::ptrdiff_t>(std::ssize(claim), 40), label,
          before))
    claim.erase(0, static_cast<std::size_t>(label.length()));
  for (const std::string_view after : {"\\\\", "✓", ".", ",", ";"}) {
    if (claim.ends_with(after)) claim = stripped(claim.substr(0, claim.size() - after.size()));
  }
  return stripped(claim);
}

bool goes_on(const std::string& line) {
  return line.starts_with('=') || line.starts_with("->") || line.starts_with("→");
}

bool may_be_a_title(const MarkedLine& line) {
  return line.text.find_first_of("=<>^(") == std::string::npos &&
         line.text.find("→") == std::string::npos;
}

// The generators may bring in variables and square roots, as in a system file.
Ring ring_of_working(const std::string& headers, const std::vector<MarkedLine>& lines,
                     const RingOptions& options) {
  std::string generators;
  std::vector<std::string> names;
  for (const MarkedLine& line : lines) {
    std::string claim = line.text;
    if (const std::size_t at = claim.find(":="); at != std::string::npos) claim.erase(at, 1);
    const auto sides = as_plain_definition(claim);
    if (!sides || std::ranges::any_of(names, [&](const std::string& name) {
          return sides->second.find(name) != std::string::npos;
        }))
      break;
    names.push_back(sides->first);
    generators += sides->second + "\n";
  }
  const bool declares = options.variables || lower_case(headers).find("var") != std::string::npos;
  if (!declares && generators.empty())
    throw InputError("the variables are unknown; start with a line such as vars: x, y");
  try {
    return read_system(headers + generators, options).ring;
  } catch (const InputError&) {
    if (!declares) throw;
  }
  return read_system(headers + "0\n", options).ring;
}

void mark_line(MarkedLine& line, Marker& marker, std::uint64_t steps) {
  Phrase why_not = "This is too long a computation to decide.";
  line.is_past_limit = true;
  try {
    if (auto finding = within(steps, [&] { return marker.mark(read_claim(line.text)); })) {
      line.finding = std::move(*finding);
      line.is_past_limit = false;
      return;
    }
  } catch (const LimitError& error) {
    why_not = Phrase("Past a limit: ") << in_one_line(error.what());
  } catch (const InputError& error) {
    const std::string cause = in_one_line(error.what());
    why_not = Phrase("Not read: ")
              << cause << (cause.ends_with('.') || cause.ends_with('?') ? "" : ".");
    line.is_past_limit = false;
  }
  line.finding = {.correct = std::nullopt, .hint = why_not};
  marker.lose(line.text);
}

}  // namespace

const MarkedLine* Marked::first(std::optional<bool> correct) const {
  const auto found = std::ranges::find(lines, correct,
                                       [](const MarkedLine& line) { return line.finding.correct; });
  return found == lines.end() ? nullptr : &*found;
}

std::size_t Marked::count(std::optional<bool> correct) const {
  return static_cast<std::size_t>(std::ranges::count(
      lines, correct, [](const MarkedLine& line) { return line.finding.correct; }));
}

std::optional<bool> Marked::correct() const {
  if (first(false) != nullptr) return false;
  return first(std::nullopt) != nullptr ? std::nullopt : std::optional(true);
}

Marked mark_working(const std::string& name, std::string_view bytes, const RingOptions& options) {
  std::istringstream text(decode(name, bytes).content);
  std::string headers;
  std::vector<MarkedLine> lines;
  std::size_t number = 0;
  for (std::string line; std::getline(text, line);) {
    const std::size_t above = lines.empty() ? 0 : lines.back().text.size();
    if (std::max(line.size(), above) > max_working_line_bytes ||
        lines.size() == max_working_lines) {
      throw LimitError(name + " is too long to mark: the limit is " +
                       std::to_string(max_working_lines) + " claims, of " +
                       std::to_string(max_working_line_bytes) + " bytes each");
    }
    ++number;
    line = without_remark(printable(line));
    if (is_header_of_working(line) && stripped(headers).empty() &&
        std::ranges::all_of(lines, may_be_a_title))
      lines.clear();
    if (!lines.empty() && goes_on(line)) {
      lines.back().text += " " + line;
    } else if (lines.empty() && (line.empty() || is_header_of_working(line))) {
      headers += line + "\n";
    } else if (is_header_of_working(line)) {
      throw InputError(name + ", line " + std::to_string(number) + ": this header comes after " +
                       quote(lines.front().text) +
                       "; move the headers to the top, and put # before a remark");
    } else if (!line.empty()) {
      lines.push_back({number, line, {}});
    }
  }
  if (lines.empty())
    throw InputError(name + " holds no working; write one claim a line, such as f1 = x^2 - y");
  Marked marked{ring_of_working(headers, lines, options), {}};
  Marker marker(marked.ring);
  std::size_t hard = 0;
  for (MarkedLine& line : lines) {
    mark_line(line, marker, hard < hard_lines_to_bear ? steps_for_a_line : steps_for_a_line / 100);
    if (line.is_past_limit) ++hard;
  }
  marked.lines = std::move(lines);
  return marked;
}

}  // namespace groebner::detail::teach
