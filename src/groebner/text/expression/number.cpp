#include "groebner/text/expression/number.hpp"

#include <algorithm>
#include <cstdint>
#include <string>

#include "groebner/text/expression/token.hpp"
#include "groebner/text/expression/unicode.hpp"

namespace groebner::detail {
namespace {

Integer read_digits(std::string_view digits, const Place& number) {
  if (!is_whole_number(digits)) refuse_unexpected(number);
  // Boost would take a leading zero to mean octal.
  digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size() - 1));
  if (digits.size() > max_digits) refuse_long_number(number);
  return Integer(std::string(digits));
}

Integer read_signed(std::string_view text, const Place& number) {
  const auto [sign, size] = character_at(text, 0);
  if (is_digit(sign)) return read_digits(text, number);
  const Integer magnitude = read_digits(text.substr(size), number);
  return sign == '+' ? magnitude : -magnitude;
}

Rational read_decimal(std::string_view text, const Place& number, Budget& budget) {
  const std::size_t letter = text.find_first_of("eE");
  std::string digits(text.substr(0, letter));
  Integer shift = 0;
  if (letter != std::string_view::npos) shift = read_signed(text.substr(letter + 1), number);
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    shift -= digits.size() - point;
  }
  if (abs(shift) > max_digits) refuse_long_number(number);
  const Scalar value = budget.times_power(Scalar(Rational(read_digits(digits, number))),
                                          Scalar(shift < 0 ? Rational(1) / 10 : Rational(10)),
                                          abs(shift).convert_to<std::uint64_t>());
  return *value.get_if<Rational>();
}

}  // namespace

Rational read_number(const Place& number, Budget& budget) {
  if (is_whole_number(number.view())) return read_digits(number.view(), number);
  const std::string text = without_styling(number.view());
  if (is_superscript(character_at(number.view(), 0).code)) return read_signed(text, number);
  const std::string_view slash = "⁄";
  const std::size_t at = text.find(slash);
  if (at == std::string::npos) return read_decimal(text, number, budget);
  return Rational(read_digits(text.substr(0, at), number)) /
         read_digits(text.substr(at + slash.size()), number);
}

}  // namespace groebner::detail
