#include "groebner/text/letters.hpp"

#include <boost/algorithm/string/replace.hpp>
#include <cctype>
#include <iomanip>
#include <sstream>

#include "groebner/text/expression/name.hpp"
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

IndexedName stem_and_index(const std::string& name) {
  const std::string plain = read_name(name).plain;
  if (const std::size_t mark = plain.find('_', 1); mark < plain.size() - 1) {
    return {plain.substr(0, mark), boost::replace_all_copy(plain.substr(mark + 1), "_", ",")};
  }
  const std::size_t digits = plain.find_last_not_of("0123456789") + 1;
  if (digits == 0) return {name, ""};
  return {plain.substr(0, digits), plain.substr(digits)};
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
