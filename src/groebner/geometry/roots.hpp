/// @file
/// Roots and factors in one variable.
#pragma once

#include <optional>
#include <vector>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::theory {

/// @result{root-bound} Corollary: Roots are linear factors
/// Let $f ∈ k[x]$ and $a ∈ k$. Then $f(a) = 0$ if and only if $x − a$ divides $f$. If $f ≠ 0$, it
/// has at most $deg(f)$ different roots in $k$.
/// @uses{univariate-division, leading-term-rules}
/// @details Divides $f$ by $x − a$ for each of the different `candidates` at which that leaves no
/// remainder.
Polynomial without_roots(Polynomial f, const std::vector<Scalar>& candidates);

/// @result{irreducible-is-prime} Lemma: Euclid's lemma
/// Let $p, f, g ∈ k[x]$. If $p$ divides $fg$, and the only common divisors of $p$ and $f$ are
/// constants, then $p$ divides $g$. In particular an irreducible polynomial of $k[x]$ is prime.
/// @uses{euclid, divisibility}
/// @details From $h$ with $fg = hp$, finds $g/p$; or nothing if $p$ and $f$ have a common factor.
std::optional<Polynomial> other_cofactor(const Polynomial& p, const Polynomial& f,
                                         const Polynomial& g, const Polynomial& h);

/// With respect to the first variable.
Polynomial derivative(const Polynomial& f);

/// @result{squarefree-part} Proposition: The squarefree part
/// Let $k$ contain $ℚ$, and let $f = c(x − a₁)^{e₁} ⋯ (x − aᵣ)^{eᵣ}$ with $c ≠ 0$, different $aᵢ$
/// in $k$, and all $eᵢ ≥ 1$. Let $d$ be the monic greatest common divisor of $f$ and its derivative
/// $f'$. Then $f/d = c(x − a₁) ⋯ (x − aᵣ)$, the *squarefree part* of $f$.
/// @uses{root-bound, irreducible-is-prime}
Polynomial without_repeated_roots(const Polynomial& f);

}  // namespace groebner::theory
