/// @file
/// Drawing a monomial ideal.
#pragma once

#include <string>

#include "groebner/monomial/monomial_ideal.hpp"

namespace groebner::detail {

/// Throws an InputError unless the ring has two or three variables.
void require_drawable_staircase(const Ring& ring);

/// The staircase as SVG: steps in the plane, or a pile of cubes in space.
std::string staircase_picture(const Ring& ring, const MonomialIdeal& ideal);

}  // namespace groebner::detail
