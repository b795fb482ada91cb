/// @file
/// A plane curve as numbers on a grid, whose signs show where it runs.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::detail {

/// The cells along one side. Odd, so that no sample lies on an axis of symmetry.
inline constexpr std::size_t grid_cells = 241;

using Location = std::array<Rational, 2>;

/// The values at the corners of the cells, by column from the left and row from the top.
using Samples = std::vector<std::vector<double>>;

/// Values that change sign across the curve `f` = 0, on the square of this centre and half side.
/// `f` has two variables over QQ, and is not constant.
Samples sample_curve(const Polynomial& f, const Location& centre, const Rational& radius);

}  // namespace groebner::detail
