/// @file
/// Arithmetic that keeps count, so that a short text can't ask for a vast computation.
#pragma once

#include <cstddef>
#include <cstdint>

#include "groebner/algebra/term.hpp"
#include "groebner/text/expression/meter.hpp"
#include "groebner/text/expression/place.hpp"
#include "groebner/text/limits.hpp"

namespace groebner::detail {

/// Steps are earned back as text is read, but never above the full allowance. So a long file takes
/// time in proportion to its length, and one vast expansion is refused as soon in it as anywhere.
class Budget {
 public:
  /// Says which part of the input a LimitError should point at.
  void work_on(const Place& place) { place_ = place; }
  void earn(std::size_t bytes_read);
  /// Throws a LimitError unless so many steps are left.
  void require(std::uint64_t steps) const;
  void spend(std::uint64_t steps);
  /// Counts the memory of a term that stays.
  void keep(const Term& term);

  void add(Scalar& sum, const Scalar& summand);
  void multiply(Scalar& product, const Scalar& factor);
  void divide(Scalar& quotient, const Scalar& divisor);
  /// `start` times `base` to the power `exponent`.
  Scalar times_power(Scalar start, Scalar base, std::uint64_t exponent);
  Term product(const Term& a, const Term& b);

 private:
  Place place_;
  Meter steps_{max_expansion_steps};
  std::uint64_t bytes_kept_ = 0;
};

/// Each throws the LimitError of its name.
[[noreturn]] void refuse_long_number(const Place& place);
[[noreturn]] void refuse_large_exponent(const Place& place);

/// `exponent`, unless it is past max_exponent.
Exponent checked_exponent(std::uint64_t exponent, const Place& place);

}  // namespace groebner::detail
