/// @file
/// Cutting a monomial ideal along its last variable.
#pragma once

#include "groebner/monomial/monomial_ideal.hpp"

namespace groebner::detail {

/// The monomials $m$ in $x₁, …, xₙ₋₁$ for which $m xₙ^{height}$ lies in `ideal`.
MonomialIdeal slice(const MonomialIdeal& ideal, Exponent height);

}  // namespace groebner::detail
