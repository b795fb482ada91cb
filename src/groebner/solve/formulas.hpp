/// @file
/// Solutions as formulas in the parameters.
#pragma once

#include <optional>
#include <vector>

#include "groebner/solve/solve.hpp"

namespace groebner::detail::solving {

/// The points of some maximal ideals under grevlex, if square roots were found to suffice for all.
/// They have their multiplicities in `whole`, if that is given.
///
/// It assumes enough for the points to stay defined and apart. Their multiplicities then stay too,
/// at all values where the basis of `whole` stays a Gröbner basis with the same leading monomials.
/// For by the proof of @see_result{counting-solutions}, multiplication by a linear form $t$ has the
/// characteristic polynomial $∏ (T − t(a))^{μ(a)}$, over the points $a$. Putting the values into
/// its matrix gives the matrix for the special system, so the product holds there with the same
/// exponents. Choose $t$ to have a different value at each special point, and those exponents are
/// the multiplicities.
std::optional<std::vector<Solution>> formulas_for(const std::vector<Ideal>& maximal,
                                                  const std::optional<Ideal>& whole);

/// Assumes enough for two ideals that share no solution to share none.
void assume_apart(const Ideal& a, const Ideal& b);

}  // namespace groebner::detail::solving
