/// @file
/// The corners of a staircase.
#pragma once

#include "groebner/monomial/monoideal.hpp"

namespace groebner::theory {

/// Whether `alpha` lies in the monoideal, and one step down any axis leaves it.
bool is_corner(const Monomial& alpha, const Monoideal& monoideal);

/// @result{minimal-generators} Proposition: The minimal generators
/// Call a monomial of a monomial ideal $J$ a *corner* if no other monomial of $J$ divides it. The
/// corners are finite in number and generate $J$, and every set of monomials that generates $J$
/// includes them. So they are the only *minimal* generating set of monomials: the only one from
/// which no element can be left out.
/// @sources{es 4.4.7}
/// @uses{monomial-membership, dickson-subset}
/// @details Finds the corners from the set of monomials alone. MonomialIdeal finds the same ones
/// from a list of generators.
Monomials minimal_generators(const Monoideal& monoideal);

}  // namespace groebner::theory
