/// @file
/// Whether a computation is small enough to be done by hand.
#pragma once

#include <cstddef>
#include <optional>

#include "groebner/explain/working.hpp"

namespace groebner::detail::teach {

/// Whether all have few terms, and numbers that are easy to work with.
bool are_small(const Polynomials& list);

/// The number of reductions, unless something on the way is not small.
std::optional<int> length_by_hand(const Polynomial& f, const Polynomials& divisors);

struct RunByHand {
  Run run;
  Polynomials list;  ///< before it is tidied
  Polynomials reduced;
};

/// Of two generators, to which between `least` and two remainders are added.
std::optional<RunByHand> run_by_hand(const Polynomials& generators, std::size_t least);

}  // namespace groebner::detail::teach
