/// @file
/// The little that the reader needs to know about Unicode.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace groebner::detail {

/// One code point of UTF-8 text.
struct Character {
  char32_t code;
  std::size_t size;  ///< in bytes
};

/// The code is 0 at the end of `text`, and U+FFFD for a byte that is not UTF-8.
Character character_at(std::string_view text, std::size_t offset);

constexpr bool is_digit(char32_t c) { return c >= '0' && c <= '9'; }
constexpr bool is_ascii_letter(char32_t c) { return (c | 0x20U) >= 'a' && (c | 0x20U) <= 'z'; }
/// Letters of any script, and the accents that combine with them.
bool is_letter(char32_t c);
/// Spaces of any width, and invisible marks. A line break is not blank.
bool is_blank(char32_t c);
bool is_subscript(char32_t c);
/// Raised digits and signs.
bool is_superscript(char32_t c);

/// Whether `text` is one or more digits.
bool is_whole_number(std::string_view text);
/// The end of the run of characters of one kind that starts at `offset`.
std::size_t skip_while(std::string_view text, std::size_t offset, bool (*is_of_kind)(char32_t));

/// How many columns `text` takes on a terminal.
std::size_t display_width(std::string_view text);

/// Without typographic variants (form NFKC): `𝑥` becomes `x`, and `²` becomes `2`.
std::string without_styling(std::string_view text);

}  // namespace groebner::detail
