/// @file
/// The usual mistakes and doubts inside an expression, each with its own message.
#pragma once

#include "groebner/algebra/field.hpp"
#include "groebner/text/expression/lexer.hpp"

namespace groebner::detail {

[[noreturn]] void refuse_exponent(const Place& exponent);
[[noreturn]] void refuse_negative_exponent(const Place& power);
[[noreturn]] void refuse_variable_divisor(const Place& divisor);
[[noreturn]] void refuse_zero_divisor(const Field& field, const Place& divisor);
[[noreturn]] void refuse_inner_comma(const Place& comma);

/// Throws an InputError if the denominator of `value` is zero in `field`.
void require_in_field(const Rational& value, const Field& field, const Place& number);

/// For a factor that follows another with no sign between. Throws an InputError where a product
/// is unlikely to be meant, as in `x 2`.
void check_juxtaposition(const Lexer& tokens, Notes& notes);

/// For a divisor just read: `x/2y` and `x^1/2` have two readings.
void note_reach_of_division(const Place& divisor, const Lexer& tokens, bool dividend_is_constant,
                            Notes& notes);
/// Says which way `2e-1` was read.
void note_letter_e(const Place& number, Notes& notes);
/// For the second sign of `x^2^3`.
void note_tower(const Place& sign, Notes& notes);

}  // namespace groebner::detail
