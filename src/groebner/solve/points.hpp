/// @file
/// The complex solutions of a system over QQ, coordinate by coordinate.
#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "groebner/ideal/elimination.hpp"
#include "groebner/solve/roots.hpp"
#include "groebner/solve/solve.hpp"

namespace groebner::detail::solving {

struct Coordinate {
  Ball ball;  ///< each part is exactly zero, or known far beyond the digits asked for
  /// Its integer coefficients, lowest first; null if it was not sought.
  std::shared_ptr<const std::vector<Integer>> minimal_polynomial = {};
  std::size_t root = 0;  ///< which of its roots, in the order of Solutions::minimal_polynomials
};

struct ComplexPoint {
  std::size_t multiplicity;
  std::vector<Coordinate> coordinates;
};

/// For a proper ideal under grevlex with finitely many solutions.
Found<std::vector<ComplexPoint>> complex_points(const Ideal& ideal, const SolveOptions& options);

}  // namespace groebner::detail::solving
