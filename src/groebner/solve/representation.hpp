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

}  // namespace groebner::detail::solving
