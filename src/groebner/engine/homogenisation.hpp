/// @file
/// Making polynomials homogeneous with one more variable, the last.
#pragma once

#include "groebner/engine/sparse.hpp"

namespace groebner::detail::engine {

bool is_homogeneous(const Shape& shape);

/// @result{homogenisation} Lemma: Homogenising the generators
/// A polynomial is *homogeneous* if all its terms have the same degree. Make each of the non-zero
/// polynomials $F$ homogeneous by multiplying its terms by powers of a new variable $h$, and call the
/// outcome $F^h$. Order the monomials by degree first, and then by the given order on the old
/// variables. If $H$ is a Gröbner basis of $⟨F^h⟩$ whose elements are homogeneous, then setting $h = 1$
/// in $H$ gives a Gröbner basis of $⟨F⟩$.
/// @uses{total-degree, monomial-order, basis-by-divisibility}
/// @details This is that order. The terms of a polynomial keep their sequence.
MonomialOrder homogenised(const MonomialOrder& order);
Shape homogenised(const Shape& shape);

/// Sets the last variable to 1. That takes a Gröbner basis of the homogenised generators to one of
/// the generators. A monomial may then be listed twice.
Shape dehomogenised(Shape shape);

}  // namespace groebner::detail::engine
