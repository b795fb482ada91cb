#include "groebner/text/expression/budget.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace groebner::detail {
namespace {

constexpr std::size_t safe_bits =
    max_digits * 33'219 / 10'000;  // no number of so many bits is too long
constexpr std::size_t steps_earned_per_byte = 2;
constexpr std::size_t bits_per_step = 1024;
constexpr std::size_t variables_per_step = 32;
constexpr std::size_t bytes_per_small_term = 240;

bool is_too_long(const Scalar& value) {
  if (size_of(value).bits <= safe_bits) return false;
  static const Integer bound = pow(Integer(10), static_cast<unsigned>(max_digits));
  const auto is_past_bound = [](const Summand& summand) {
    return abs(numerator(summand.coefficient)) >= bound ||
           denominator(summand.coefficient) >= bound;
  };
  const auto [above, below] = written(value);
  return std::ranges::any_of(above, is_past_bound) || std::ranges::any_of(below, is_past_bound);
}

// Roughly how the time of a product grows. Fractions also need a gcd, which takes longer.
std::uint64_t steps_to_combine(ElementSize a, ElementSize b) {
  const auto shorter = static_cast<double>(std::min(a.bits, b.bits));
  const auto passes = 1 + static_cast<std::size_t>(std::sqrt(shorter / bits_per_step));
  const std::uint64_t pairs = std::max<std::uint64_t>(std::uint64_t{a.terms} * b.terms, 1);
  return pairs * (std::uint64_t{a.bits + b.bits} * passes + (pairs > 1 ? bits_per_step / 16 : 0)) *
         (a.is_fraction || b.is_fraction ? 3 : 1) / bits_per_step;
}

void require_small(const Scalar& value, const Place& place) {
  if (value.get_if<AnyElement>() == nullptr) return;
  const ElementSize size = size_of(value);
  if (size.terms <= max_coefficient_terms && size.degree <= max_coefficient_degree) return;
  refuse_at_limit(place,
                  "a coefficient with parameters, or an equation beside a denominator, is past the "
                  "limit of " +
                      std::to_string(max_coefficient_terms) + " terms, or of degree " +
                      std::to_string(max_coefficient_degree) + " in one letter",
                  "Give a large part a name of its own, or clear the denominators yourself.");
}

}  // namespace

void Budget::earn(std::size_t bytes_read) { steps_.earn(steps_earned_per_byte * bytes_read); }

void Budget::require(std::uint64_t steps) const {
  if (!steps_.has(steps)) {
    refuse_at_limit(place_, "multiplying this out goes past the limit on the size of an expansion",
                    "Use a smaller power, or name the part in brackets with a new variable and "
                    "an equation.");
  }
}

void Budget::spend(std::uint64_t steps) {
  if (!steps_.spend(steps)) require(steps);
}

void Budget::keep(const Term& term) {
  const ElementSize size = size_of(term.coefficient);
  bytes_kept_ += bytes_per_small_term + (sizeof(Exponent) * term.monomial.variable_count()) +
                 (std::uint64_t{size.terms + 1} * size.bits / 8) +
                 (size.terms * bytes_per_small_term / 8);
  if (bytes_kept_ > max_expanded_bytes) {
    refuse_at_limit(place_,
                    "the terms up to here need more than the limit of " +
                        std::to_string(max_expanded_bytes >> 20U) + " MiB",
                    "Use fewer terms or fewer variables.");
  }
}

void Budget::add(Scalar& sum, const Scalar& summand) {
  const ElementSize a = size_of(sum);
  const ElementSize b = size_of(summand);
  const bool needs_gcd = a.is_fraction || b.is_fraction;
  spend(needs_gcd ? steps_to_combine(a, b)
                  : ((a.bits + b.bits) / (8 * bits_per_step)) + (a.terms / 128));
  sum += summand;
  require_small(sum, place_);
}

void Budget::multiply(Scalar& product, const Scalar& factor) {
  const ElementSize a = size_of(product);
  const ElementSize b = size_of(factor);
  spend(1 + steps_to_combine(a, b));
  product *= factor;
  require_small(product, place_);
  if (a.bits + b.bits >= safe_bits && is_too_long(product)) refuse_long_number(place_);
}

void Budget::divide(Scalar& quotient, const Scalar& divisor) {
  ElementSize inverse = size_of(divisor);
  inverse.is_fraction = true;
  spend(1 + steps_to_combine(size_of(quotient), inverse));
  quotient /= divisor;
  require_small(quotient, place_);
}

Scalar Budget::times_power(Scalar start, Scalar base, std::uint64_t exponent) {
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) multiply(start, base);
    if (exponent > 1) multiply(base, Scalar(base));
  }
  return start;
}

Term Budget::product(const Term& a, const Term& b) {
  std::vector<Exponent> exponents = a.monomial.exponents();
  spend(1 + exponents.size() / variables_per_step);
  for (std::size_t i = 0; i < exponents.size(); ++i) {
    exponents[i] = checked_exponent(std::uint64_t{exponents[i]} + b.monomial[i], place_);
  }
  Term result{a.coefficient, Monomial(std::move(exponents))};
  multiply(result.coefficient, b.coefficient);
  return result;
}

void refuse_long_number(const Place& place) {
  refuse_at_limit(place,
                  "this number has more digits than the limit of " + std::to_string(max_digits),
                  "Use a smaller number, or a variable in its place.");
}

void refuse_large_exponent(const Place& place) {
  refuse_at_limit(place, "the exponent is past the limit of " + std::to_string(max_exponent),
                  "Use a smaller exponent, or a new variable for a high power.");
}

Exponent checked_exponent(std::uint64_t exponent, const Place& place) {
  if (exponent > max_exponent) refuse_large_exponent(place);
  return static_cast<Exponent>(exponent);
}

}  // namespace groebner::detail
