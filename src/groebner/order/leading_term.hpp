/// @file
/// The leading term of a polynomial, and its parts.
#pragma once

#include <vector>

#include "groebner/algebra/polynomial.hpp"

namespace groebner {

/// @result{leading-term} Definition: Leading term
/// Fix a monomial order, and let $c x^α$ be the term of $f ≠ 0$ with the largest monomial. It is
/// the *leading term* $LT(f)$. Its parts are the *leading coefficient* $LC(f) = c$, the *leading
/// monomial* $LM(f) = x^α$ and the *multidegree* $multideg(f) = α$. If $c = 1$, $f$ is *monic*.
/// @sources{eu 3.9, hr 2.1.5, pl leading-term}
/// @uses{total-degree, monomial-order}
/// @details Throws an InputError for the zero polynomial, as do the functions below.
const Term& leading_term(const Polynomial& f);

const Scalar& leading_coefficient(const Polynomial& f);
const Monomial& leading_monomial(const Polynomial& f);
const std::vector<Exponent>& multidegree(const Polynomial& f);

/// $f / LC(f)$.
Polynomial monic(const Polynomial& f);

/// The leading monomials of those of `polynomials` that are not zero.
Monomials leading_monomials(const Polynomials& polynomials);

}  // namespace groebner
