#include "groebner/text/expression/unicode.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

namespace groebner::detail {
namespace {

const utf8proc_uint8_t* bytes_of(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

const utf8proc_property_t& properties(char32_t c) {
  return *utf8proc_get_property(static_cast<utf8proc_int32_t>(c));
}

}  // namespace

Character character_at(std::string_view text, std::size_t offset) {
  if (offset >= text.size()) return {0, 0};
  if (const auto byte = static_cast<unsigned char>(text[offset]); byte < 0x80) return {byte, 1};
  text.remove_prefix(offset);
  utf8proc_int32_t code = 0;
  const auto size = utf8proc_iterate(bytes_of(text), std::ssize(text), &code);
  if (size < 0) return {U'\uFFFD', 1};
  return {static_cast<char32_t>(code), static_cast<std::size_t>(size)};
}

bool is_letter(char32_t c) {
  if (c < 0x80) return is_ascii_letter(c);
  if (is_blank(c)) return false;  // or two names could look the same
  const auto category = properties(c).category;
  return category == UTF8PROC_CATEGORY_LU || category == UTF8PROC_CATEGORY_LL ||
         category == UTF8PROC_CATEGORY_LO || category == UTF8PROC_CATEGORY_MN;
}

bool is_blank(char32_t c) {
  if (c < 0x80) return c == ' ' || c == '\t';
  const auto category = properties(c).category;
  return category == UTF8PROC_CATEGORY_ZS || category == UTF8PROC_CATEGORY_CF ||
         properties(c).ignorable != 0;
}

bool is_subscript(char32_t c) {
  const bool is_sign = c >= U'₊' && c <= U'₎';
  return c >= 0x80 && !is_sign && properties(c).decomp_type == UTF8PROC_DECOMP_TYPE_SUB;
}

bool is_superscript(char32_t c) {
  return c >= 0x80 && std::u32string_view(U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻").find(c) != std::u32string_view::npos;
}

bool is_whole_number(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

std::size_t skip_while(std::string_view text, std::size_t offset, bool (*is_of_kind)(char32_t)) {
  while (offset < text.size()) {
    const auto [code, size] = character_at(text, offset);
    if (!is_of_kind(code)) break;
    offset += size;
  }
  return offset;
}

std::size_t display_width(std::string_view text) {
  int columns = 0;
  for (std::size_t at = 0; at < text.size(); at += character_at(text, at).size) {
    columns += utf8proc_charwidth(static_cast<utf8proc_int32_t>(character_at(text, at).code));
  }
  return static_cast<std::size_t>(columns);
}

std::string without_styling(std::string_view text) {
  if (std::ranges::all_of(text, [](unsigned char c) { return c < 0x80; })) return std::string(text);
  const auto nfkc = static_cast<utf8proc_option_t>(UTF8PROC_COMPOSE | UTF8PROC_COMPAT);
  utf8proc_uint8_t* mapped = nullptr;
  const auto size = utf8proc_map(bytes_of(text), std::ssize(text), &mapped, nfkc);
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(mapped, &std::free);
  return size < 0 ? std::string(text) : std::string(mapped, mapped + size);
}

}  // namespace groebner::detail
