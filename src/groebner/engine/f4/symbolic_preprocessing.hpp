/// @file
/// Finding, before any arithmetic, every multiple that a division will subtract.
#pragma once

#include <cstdint>
#include <vector>

#include "groebner/engine/f4/matrix.hpp"
#include "groebner/engine/f4/supports.hpp"
#include "groebner/engine/settings.hpp"

namespace groebner::detail::engine {

/// The multiple of a polynomial that has the leading monomial `lead`.
struct Shifted {
  Id lead;
  std::uint32_t polynomial;

  auto operator<=>(const Shifted& other) const = default;
};

/// What a matrix starts from.
struct Selection {
  std::vector<Shifted> rows;         ///< to be reduced
  std::vector<Shifted> pivots = {};  ///< with different leading monomials
};

/// @result{symbolic-preprocessing} Lemma: Symbolic preprocessing
/// Let $G$ be a list of monic polynomials. Start from finitely many polynomials, the *rows*. While a
/// monomial $m$ of a row or of a pivot has no pivot and is divisible by some $LM(g)$, give it the
/// *pivot* $(m / LM(g)) · g$. Then:
///
/// 1. this ends;
/// 2. subtracting multiples of the pivots, largest leading monomial first, takes each row $f$ to a
///    polynomial $r$ with no term divisible by any $LM(g)$. No pivot used has a leading monomial
///    above $LM(f)$;
/// 3. if $g$ is always the first element of $G$ that fits, then $r = rem(f, G)$.
/// @uses{descending-chain, division-algorithm, remainder}
/// @details $G$ is `reducers`, and the first that fits is taken. No coefficient is looked at.
Matrix symbolic_preprocessing(const Selection& selection,
                              const std::vector<std::uint32_t>& reducers, Supports& supports,
                              const Settings& settings);

}  // namespace groebner::detail::engine
