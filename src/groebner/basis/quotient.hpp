/// @file
/// Computing modulo an ideal.
#pragma once

#include <vector>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::theory {

/// @result{ideal-membership} Corollary: The membership test
/// Let $G$ be a Gröbner basis of $I$. Then $f ∈ I$ if and only if $rem(f, G) = 0$. More generally,
/// $f − f' ∈ I$ if and only if $rem(f, G) = rem(f', G)$.
/// @sources{eu 3.22, ja 3.15, hr 2.5.2}
/// @uses{unique-remainder}
bool is_member_by_basis(const Polynomial& f, const Polynomials& basis);

/// @result{macaulay} Theorem: Macaulay's basis theorem
/// For every ideal $I$, the classes of the standard monomials of $⟨LT(I)⟩$ form a basis of
/// $k[x₁, …, xₙ]/I$ as a vector space over $k$. The coordinates of the class of $f$ are the
/// coefficients of $rem(f, I)$.
/// @uses{standard-monomials, basis-exists, unique-remainder, remainder-across-bases, monomial-membership}
/// @details Returns the coordinates that belong to the standard monomials listed in `standard`.
/// Where there are infinitely many, the property takes those up to a degree.
std::vector<Scalar> quotient_coordinates(const Polynomial& f, const Polynomials& basis,
                                         const Monomials& standard);

}  // namespace groebner::theory
