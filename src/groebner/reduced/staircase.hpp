/// @file
/// The shape of an ideal in the lattice of exponents.
#pragma once

#include <optional>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::theory {

/// @result{staircase} Definition: Staircase
/// The *staircase* of an ideal $I$, for a monomial order, is the set of the multidegrees of the
/// elements of any minimal basis of $I$. They, and the monomials with these exponents, are its
/// *corners*.
/// @sources{es 4.4.9}
/// @uses{minimal-exists, minimal-leading-monomials}
/// @details Returns the corners, largest first, from any Gröbner basis of $I$.
Monomials staircase_of(const Polynomials& basis);

/// @result{staircase-covers} Proposition: The staircase bounds the multidegrees
/// If $\{α₁, …, αₛ\}$ is the staircase of $I$, the multidegrees of the non-zero members of $I$ are
/// exactly the points of $(α₁ + ℕⁿ) ∪ ⋯ ∪ (αₛ + ℕⁿ)$.
/// @sources{es 4.4.10}
/// @uses{staircase, basis-by-divisibility, leading-term-rules}
/// @details Returns a corner $α$ with $multideg(f) ∈ α + ℕⁿ$, if there is one. The other inclusion
/// is member_led_by().
std::optional<Monomial> corner_beneath(const Polynomial& f, const Monomials& staircase);

}  // namespace groebner::theory
