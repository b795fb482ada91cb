/// @file
/// Gebauer and Möller's way to decide, from leading monomials alone, which pairs to keep.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "groebner/buchberger/steps.hpp"

namespace groebner::detail {

/// A pending pair, with the least common multiple of its leading monomials.
struct CriticalPair {
  Pair pair;
  Monomial lcm;
};

/// All that the criteria need to know of a run.
struct PairBook {
  Monomials leads;  ///< the leading monomial of each element so far
  /// For a retired element, a later one whose leading monomial divides its own.
  std::vector<std::optional<std::size_t>> successor;
  std::vector<CriticalPair> pending;
};

/// Enters a new element with leading monomial `lead`, and reports each pair that it rules out.
void update(PairBook& book, const Monomial& lead, const Observer& observe = {});

}  // namespace groebner::detail
