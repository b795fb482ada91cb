/// @file
/// Removing variables from a system.
#pragma once

#include <cstddef>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::theory {

/// @result{elimination} Theorem: The elimination theorem
/// Split the variables into $t₁, …, tₘ$ and $x₁, …, xₙ$. Take an *elimination order*: one under
/// which every monomial that has some $tᵢ$ is larger than every monomial that has none. If $G$ is a
/// Gröbner basis of $I$ under it, then the elements of $G$ that have no $tᵢ$ form a Gröbner basis
/// of the *elimination ideal* $I ∩ k[x₁, …, xₙ]$, under the same order on the $xᵢ$.
/// @uses{basis-by-divisibility, monomial-order}
/// @details The first `count` variables are the $tᵢ$, and the ring's order must eliminate them.
Polynomials elimination_basis(const Polynomials& generators, std::size_t count);

}  // namespace groebner::theory
