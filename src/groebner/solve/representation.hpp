/// @file
/// The solutions of a system over QQ, as the roots of polynomials in one variable.
#pragma once

#include <cstddef>
#include <vector>

#include "groebner/engine/settings.hpp"
#include "groebner/ideal/elimination.hpp"
#include "groebner/solve/family.hpp"

namespace groebner::detail::solving {

/// The solutions of a proper ideal under grevlex that has finitely many, each once.
Found<std::vector<Family>> families_of(const Ideal& ideal, const engine::Settings& settings);

/// The primitive polynomial whose simple roots are the values of one variable in the family.
/// Unless the answer is `proved_so_far`, no time is spent on a proof.
Found<IntegerPoly> polynomial_of(const Family& family, std::size_t variable, bool proved_so_far,
                                 const engine::Settings& settings);

/// How many values a variable takes in the family, counted modulo a prime: never too many.
std::size_t distinct_values(const Family& family, std::size_t variable,
                            const engine::Settings& settings);

}  // namespace groebner::detail::solving
