/// @file
/// Long division in one variable, as it is learnt at school.
#pragma once

#include <optional>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::theory {

/// @result{univariate-leading-term} Lemma: Leading terms in one variable
/// Let $f = a₀xᵐ + a₁xᵐ⁻¹ + … + aₘ ∈ k[x]$ with $a₀ ≠ 0$, so that $deg(f) = m$. Then
/// $LT(f) = a₀xᵐ$ under every monomial order. For $g ≠ 0$ in $k[x]$, the term $LT(g)$ divides
/// $LT(f)$ if and only if $deg(g) ≤ deg(f)$.
/// @sources{hr 1.3.1}
/// @uses{univariate-order, leading-term}
/// @details Decides by the degrees, and returns the witness $LT(f) / LT(g)$. Throws an InputError
/// if either polynomial is zero, or unless the ring has exactly one variable.
std::optional<Term> leading_quotient(const Polynomial& f, const Polynomial& g);

/// The $q$ and $r$ of $f = qg + r$.
struct UnivariateDivision {
  Polynomial quotient;
  Polynomial remainder;
};

/// @result{univariate-division} Proposition: Division in one variable
/// Let $f, g ∈ k[x]$ with $g ≠ 0$. There is exactly one pair $q, r ∈ k[x]$ with $f = qg + r$ and
/// either $r = 0$ or $deg(r) < deg(g)$.
/// @sources{hr 1.3.2}
/// @uses{univariate-leading-term, leading-term-rules}
/// @details Throws an InputError if `g` is zero, or unless the ring has exactly one variable.
UnivariateDivision divide_univariate(const Polynomial& f, const Polynomial& g);

}  // namespace groebner::theory
