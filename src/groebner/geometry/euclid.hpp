/// @file
/// Euclid's algorithm, and the ideals of a ring in one variable.
#pragma once

#include <vector>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::theory {

/// A polynomial $r = af + bg$.
struct Bezout {
  Polynomial r;
  Polynomial a;
  Polynomial b;
};

/// $f$, $g$, and then each remainder of the two before, down to zero.
std::vector<Bezout> euclid_rows(const Polynomial& f, const Polynomial& g);

/// @result{euclid} Theorem: Euclid's algorithm
/// Let $f, g ∈ k[x]$. Put $r₀ = f$ and $r₁ = g$, and while $rᵢ ≠ 0$ let $rᵢ₊₁$ be the remainder of
/// $rᵢ₋₁$ on division by $rᵢ$. This ends at some $rₘ₊₁ = 0$. Then $⟨f, g⟩ = ⟨rₘ⟩$, and in
/// particular $rₘ = af + bg$ for some $a$ and $b$. So $rₘ$ is a *greatest common divisor*: it
/// divides $f$ and $g$, and every common divisor divides it.
/// @uses{univariate-division, smallest-ideal, divisibility}
/// @details Makes $rₘ$ monic, unless it is zero.
Bezout euclid(const Polynomial& f, const Polynomial& g);

/// @result{principal-ideal-domain} Theorem: Every ideal in one variable is principal
/// Every ideal $I ≠ \{0\}$ of $k[x]$ is $⟨d⟩$ for exactly one monic $d$. That is the monic member
/// of $I$ of least degree.
/// @uses{univariate-division, leading-term-rules}
/// @details For an ideal that is given by generators.
Polynomial principal_generator(const Ring& ring, const Polynomials& generators);

}  // namespace groebner::theory
