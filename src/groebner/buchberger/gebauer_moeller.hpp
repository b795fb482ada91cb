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

/// @result{pair-update} Algorithm: Gebauer and Möller's update
/// Write $mᵢ = LM(gᵢ)$ and $Lᵢⱼ = lcm(mᵢ, mⱼ)$. Some pairs among $g₁, …, gₜ₋₁$ are pending, and some
/// of these elements are *retired*, each with a *successor*. To enter $gₜ$:
///
/// 1. Strike out each pending pair $(i, j)$ for which $mₜ$ divides $Lᵢⱼ$, and both $Lᵢₜ ≠ Lᵢⱼ$ and
///    $Lⱼₜ ≠ Lᵢⱼ$.
/// 2. List the new pairs $(i, t)$. For $i = 1, …, t − 1$, strike out $(i, t)$ if $gᵢ$ is retired.
/// 3. For $i = t − 1, …, 1$, strike out $(i, t)$ if $mᵢ$ and $mₜ$ are not coprime, and $Lₖₜ$ divides
///    $Lᵢₜ$ for another pair $(k, t)$ that is still on the list.
/// 4. Of the pairs left on the list, drop the coprime ones and make the others pending.
/// 5. If $mₜ$ divides $mᵢ$, where $i < t$ and $gᵢ$ is not yet retired, retire $gᵢ$ with the successor
///    $gₜ$. Its pending pairs stay pending.
/// @uses{leading-term, monomial-lcm}
/// @details $mₜ$ is `lead`. The observer is told of each pair that is struck out or dropped.
void update(PairBook& book, const Monomial& lead, const Observer& observe = {});

}  // namespace groebner::detail
