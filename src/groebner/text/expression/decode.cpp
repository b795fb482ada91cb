#include "groebner/text/expression/decode.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <optional>

#include "groebner/text/expression/unicode.hpp"
#include "groebner/text/limits.hpp"

namespace groebner::detail {
namespace {

using namespace std::string_view_literals;

bool is_utf8(std::string_view bytes) {
  const auto is_sound = [](char32_t c) { return c != U'\uFFFD'; };
  std::size_t at = skip_while(bytes, 0, is_sound);
  while (bytes.substr(at).starts_with("\uFFFD")) at = skip_while(bytes, at + 3, is_sound);
  return at == bytes.size();
}

std::string encoding_of(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  // Without a mark, UTF-16 shows by the zero half of each ASCII character.
  const std::string_view sample = bytes.substr(0, 4096);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < sample.size(); ++i) zeros.at(i % 2) += sample[i] == 0 ? 1U : 0U;
  if (zeros[1] > sample.size() / 8 + 4 * zeros[0]) return "UTF-16LE";
  if (zeros[0] > sample.size() / 8 + 4 * zeros[1]) return "UTF-16BE";
  return "UTF-8";
}

std::optional<std::string> to_utf8(std::string bytes, const std::string& encoding) {
  iconv_t opened = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) return std::nullopt;
  const std::unique_ptr<void, decltype(&iconv_close)> converter(opened, &iconv_close);
  std::string text;
  char* in = bytes.data();
  for (std::size_t left = bytes.size(); left > 0;) {
    std::array<char, 4096> buffer{};
    char* out = buffer.data();
    std::size_t room = buffer.size();
    if (iconv(opened, &in, &left, &out, &room) == SIZE_MAX && errno != E2BIG) return std::nullopt;
    text.append(buffer.data(), out);
  }
  return text;
}

// Line by line, since files are pieced together. A comment in any other code page does no harm.
std::string with_legacy_lines_converted(std::string_view bytes) {
  static const auto windows_1252 = [] {
    std::array<std::string, 256> table;
    for (std::size_t byte = 0; byte < table.size(); ++byte)
      table.at(byte) = to_utf8({static_cast<char>(byte)}, "WINDOWS-1252").value_or("\uFFFD");
    return table;
  }();
  std::string text;
  while (!bytes.empty()) {
    const std::string_view line =
        bytes.substr(0, std::min(bytes.find_first_of("\r\n"), bytes.size() - 1) + 1);
    bytes.remove_prefix(line.size());
    if (is_utf8(line)) {
      text += line;
    } else {
      for (const char byte : line) text += windows_1252.at(static_cast<unsigned char>(byte));
    }
  }
  return text;
}

bool ends_line(char32_t c) {
  return (c >= '\n' && c <= '\r') || c == 0x85 || c == U'\u2028' || c == U'\u2029';
}

std::string with_plain_line_ends(std::string_view text) {
  if (text.starts_with("\uFEFF")) text.remove_prefix(3);
  if (const std::size_t last = text.find_last_not_of("\r\n");
      last != std::string_view::npos && text[last] == '\x1A')
    text = text.substr(0, last);  // how DOS ends a file
  std::string plain;
  plain.reserve(text.size());
  while (true) {
    const std::size_t end = skip_while(text, 0, [](char32_t c) { return !ends_line(c); });
    plain += text.substr(0, end);
    if (end == text.size()) return plain;
    plain += '\n';
    text.remove_prefix(end);
    text.remove_prefix(text.starts_with("\r\n") ? 2 : character_at(text, 0).size);
  }
}

bool is_binary(std::string_view text) {
  return text.starts_with("%PDF-") || text.starts_with("{\\rtf") ||
         std::ranges::any_of(text, [](unsigned char c) { return c < '\b'; });
}

}  // namespace

Text decode(const std::string& name, std::string_view bytes) {
  if (bytes.size() > max_input_bytes) {
    throw LimitError(name + " is larger than the limit of " +
                     std::to_string(max_input_bytes >> 20U) + " MiB");
  }
  const std::string encoding = encoding_of(bytes);
  if (encoding == "UTF-8" && bytes.starts_with("\uFEFF")) bytes.remove_prefix(3);
  const bool is_guessed = encoding == "UTF-8" && !is_utf8(bytes);
  std::optional<std::string> text;
  if (is_guessed) {
    text = with_legacy_lines_converted(bytes);
  } else {
    text = encoding == "UTF-8" ? std::string(bytes) : to_utf8(std::string(bytes), encoding);
  }
  if (!text || is_binary(*text)) {
    throw InputError(name + " is not plain text: it is binary, or in an unknown encoding; " +
                     "save the polynomials as plain text in UTF-8");
  }
  return {name, with_plain_line_ends(*text), is_guessed};
}

}  // namespace groebner::detail
