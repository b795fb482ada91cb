#include "groebner/text/expression/place.hpp"

#include <algorithm>

#include "groebner/text/expression/unicode.hpp"

namespace groebner::detail {
namespace {

constexpr std::size_t excerpt_bytes = 60;

bool starts_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80; }

std::size_t start_of_character(std::string_view text, std::size_t offset) {
  while (offset > 0 && !starts_character(text[offset])) --offset;
  return offset;
}

std::string_view line_before(const Place& place) {
  const std::string_view before = std::string_view(place.text->content).substr(0, place.begin);
  return before.substr(before.rfind('\n') + 1);
}

Place as_typed(const Place& place) {
  return {place.text->original != nullptr ? place.text->original : place.text, place.begin,
          place.end};
}

std::string position(const Place& place) {
  const auto line = std::ranges::count(Place{place.text, 0, place.begin}.view(), '\n') + 1;
  const auto column = std::ranges::count_if(line_before(place), starts_character) + 1;
  return printable(place.text->name) + ", line " + std::to_string(line) + ", column " +
         std::to_string(column);
}

std::string line_with_caret(const Place& place) {
  std::string_view before = line_before(place);
  std::string left = "    ";
  if (before.size() > excerpt_bytes) {
    before.remove_prefix(start_of_character(before, before.size() - excerpt_bytes / 2));
    left += "...";
  }
  left += printable(before);
  const std::string_view rest = std::string_view(place.text->content).substr(place.begin);
  return left + excerpt(rest.substr(0, rest.find('\n'))) + "\n" +
         std::string(display_width(left), ' ') + "^";
}

}  // namespace

std::string printable(std::string_view text) {
  std::string shown;
  for (std::size_t at = 0; at < text.size();) {
    const auto [code, size] = character_at(text, at);
    const bool is_control = code < ' ' || (code >= 0x7F && code < 0xA0);
    shown += is_control || is_blank(code) ? " " : text.substr(at, size);
    at += size;
  }
  return shown;
}

std::string message_at(const Place& place, const std::string& cause, const std::string& way_out) {
  return position(as_typed(place)) + ": " + cause + "\n" + line_with_caret(as_typed(place)) + "\n" +
         way_out;
}

Place Place::trimmed() const {
  Place inner = from(skip_while(view(), 0, is_blank));
  while (inner.end > inner.begin) {
    const std::size_t last = start_of_character(text->content, inner.end - 1);
    if (!is_blank(character_at(text->content, last).code)) break;
    inner.end = last;
  }
  return inner;
}

std::string excerpt(std::string_view words) {
  if (words.size() <= excerpt_bytes) return printable(words);
  return printable(words.substr(0, start_of_character(words, excerpt_bytes))) + "...";
}

std::string quote(std::string_view words) { return "'" + excerpt(words) + "'"; }

std::string join(const std::vector<std::string>& words, std::string_view between) {
  std::string list;
  for (const std::string& word : words) {
    if (!list.empty()) list += between;
    list += word;
  }
  return list;
}

void refuse(const Place& place, const std::string& cause, const std::string& way_out) {
  throw InputError(message_at(place, cause, way_out));
}

void refuse_at_limit(const Place& place, const std::string& cause, const std::string& way_out) {
  throw LimitError(message_at(place, cause, way_out));
}

void refuse_empty(const Text& text) {
  throw InputError(
      text.name +
      " is empty: it holds no polynomial; write one like x^2 - y, or 0 for the zero ideal");
}

void Notes::add(std::string_view rule, const Place& place, const std::string& message) {
  if (rules_.contains(rule)) return;
  rules_.emplace(rule);
  messages_.push_back(position(as_typed(place)) + ": " + message);
}

}  // namespace groebner::detail
