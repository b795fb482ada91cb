/// @file
/// Real curves in a square around the origin.
#pragma once

#include <string>

#include "groebner/algebra/polynomial.hpp"
#include "groebner/explain/svg.hpp"

namespace groebner::figures {

/// The axes and the curves, with the polynomial of each below them.
detail::Svg panel_with(const Polynomials& curves, const std::string& title);

/// Where a point of the plane is drawn there.
detail::Point on_panel(detail::Point p);

}  // namespace groebner::figures
