/// @file
/// Solving one variable at a time. The ideals here are under grevlex, with finitely many solutions.
#pragma once

#include <cstddef>
#include <map>
#include <vector>

#include "groebner/ideal/elimination.hpp"

namespace groebner::detail::solving {

/// The polynomial in one variable that has these coefficients, lowest first.
Polynomial in_variable(const Ring& ring, std::size_t variable,
                       const std::vector<Integer>& coefficients);

/// The number of standard monomials.
std::size_t degree_of(const Ideal& ideal);

/// Whether an ideal over QQ has no more than `count` distinct solutions.
Found<bool> has_at_most(std::size_t count, Ideal ideal);

/// The solutions that have their coordinates in $GF(p)$, each with its multiplicity.
using FieldPoints = std::map<std::vector<Integer>, std::size_t>;
Found<FieldPoints> points_in_field(const Ideal& ideal);

}  // namespace groebner::detail::solving
