/// @file
/// Putting solutions back into their equations, in exact arithmetic.
#pragma once

#include "groebner/ideal/elimination.hpp"
#include "groebner/solve/family.hpp"

namespace groebner::detail::solving {

/// Whether each point of `all`, which splits into `parts`, satisfies each equation.
bool are_solutions(const Family& all, const std::vector<Family>& parts,
                   const Polynomials& equations);

}  // namespace groebner::detail::solving
