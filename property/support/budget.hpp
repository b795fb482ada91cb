/// @file
/// Keeps a rare hard sample from running away. It counts work, not time, so a seed repeats.
#pragma once

#include <cstddef>

#include "groebner/buchberger/steps.hpp"

namespace groebner {

/// Discards the sample when its polynomials grow too many or too large.
class Budget {
 public:
  /// One unit is a term, or a machine word of a coefficient.
  explicit Budget(std::size_t units = 100'000) : units_left_(units) {}

  /// Call it in any loop that could run away.
  void spend(std::size_t units = 1);
  /// Pays for the size of `f`. One that is huge by itself is never affordable.
  void spend(const Polynomial& f);
  /// Pays for the polynomials of a step.
  void spend(const Step& step);

 private:
  std::size_t units_left_;
};

/// An observer that pays for each step from `budget`, and passes it on to `observe`. A run that
/// is only long is discarded, but one that makes no progress fails.
Observer within_budget(const Observer& observe = {}, Budget budget = Budget());

}  // namespace groebner
