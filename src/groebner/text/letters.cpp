#include "groebner/text/letters.hpp"

#include <utf8proc.h>

#include <cctype>
#include <iomanip>
#include <sstream>

#include "groebner/text/expression/unicode.hpp"
#include "groebner/text/greek.hpp"

namespace groebner::detail {

std::vector<Letter> characters_of(std::string_view text) {
  std::vector<Letter> letters;
  for (std::size_t at = 0; at < text.size();) {
    const auto [code, size] = character_at(text, at);
    letters.push_back({code == U'\uFFFD' ? "?" : std::string(text.substr(at, size)), code});
    at += size;
  }
  return letters;
}

std::size_t display_width(std::string_view text) {
  int width = 0;
  for (const Letter& letter : characters_of(text)) {
    width += utf8proc_charwidth(static_cast<utf8proc_int32_t>(letter.code));
  }
  return static_cast<std::size_t>(width);
}

IndexedName stem_and_index(const std::string& name) {
  const bool bracketed = name.ends_with(')') || name.ends_with(']');
  const std::string head = name.substr(0, name.size() - (bracketed ? 1 : 0));
  const std::size_t digits = head.find_last_not_of("0123456789") + 1;
  if (digits > 0 && digits < head.size()) {
    const bool marked = std::string_view("_([").find(head[digits - 1]) != std::string_view::npos;
    const std::size_t stem_size = digits - (marked ? 1 : 0);
    if (stem_size > 0) return {head.substr(0, stem_size), head.substr(digits)};
  }
  const std::size_t underscore = name.find('_', 1);
  if (underscore == std::string::npos || underscore + 1 == name.size()) return {name, ""};
  return {name.substr(0, underscore), name.substr(underscore + 1)};
}

std::string in_ascii(std::string_view name) {
  std::ostringstream ascii;
  for (const Letter& letter : characters_of(name)) {
    if (letter.code < 0x80) {
      if (std::isalnum(static_cast<int>(letter.code)) != 0) ascii << letter.bytes;
    } else if (const auto greek = greek_name(letter.bytes)) {
      ascii << *greek;
    } else {
      ascii << 'u' << std::hex << std::setw(4) << std::setfill('0') << std::uint32_t{letter.code};
    }
  }
  return ascii.str();
}

}  // namespace groebner::detail
