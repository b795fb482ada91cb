/// @file
/// The curves of a system in two variables, and where they meet.
#pragma once

#include <string>

#include "groebner/ideal/ideal.hpp"

namespace groebner::detail {

/// Throws an InputError unless the ring has two variables over QQ.
void require_drawable_curves(const Ring& ring);

/// SVG: the real curve of each generator, in a window that holds every real solution.
/// The solutions are certain; the curves are sampled on a grid.
std::string curves_picture(const Ideal& ideal);

}  // namespace groebner::detail
