/// @file
/// Eliminating one variable from two equations, with a determinant.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::theory {

/// A square matrix, row by row.
using PolynomialMatrix = std::vector<Polynomials>;

Polynomial determinant(const Ring& ring, PolynomialMatrix matrix);

PolynomialMatrix sylvester_matrix(const Polynomial& f, const Polynomial& g, std::size_t x);

/// @result{resultant} Definition: Resultant
/// Let $f$ and $g$ be non-zero polynomials in $x$ of degrees $l$ and $m$, whose coefficients may
/// involve other variables. *Sylvester's matrix* has a row for each of
/// $xᵐ⁻¹f, …, xf, f, xˡ⁻¹g, …, xg, g$, which lists its coefficients of $x^{l+m−1}, …, x, 1$. The
/// determinant of this square matrix is the *resultant* $Res(f, g)$. It has no $x$. For $l = m = 0$
/// it is $1$.
/// @uses{polynomial}
/// @details `x` is the number of the variable.
Polynomial resultant(const Polynomial& f, const Polynomial& g, std::size_t x);

/// @result{resultant-in-ideal} Proposition: The resultant is a consequence
/// If $l + m ≥ 1$, then $Res(f, g) = af + bg$ for some polynomials $a$ and $b$ in all the variables.
/// @uses{resultant}
/// @details Returns $a$ and $b$.
std::pair<Polynomial, Polynomial> resultant_cofactors(const Polynomial& f, const Polynomial& g,
                                                      std::size_t x);

/// @result{resultant-common-factor} Theorem: When the resultant vanishes
/// Let $f, g ∈ k[x]$ be non-zero. Then $Res(f, g) = 0$ if and only if they have a common divisor
/// that is not constant.
/// @uses{resultant-in-ideal, irreducible-is-prime}
bool have_a_common_factor(const Polynomial& f, const Polynomial& g);

}  // namespace groebner::theory
