/// @file
/// Marking a list that is claimed to be a basis, or all the solutions.
#pragma once

#include <string>
#include <vector>

#include "groebner/ideal/ideal.hpp"
#include "groebner/teach/claim.hpp"
#include "groebner/teach/finding.hpp"

namespace groebner::detail::teach {

/// `list` lies in the ideal's ring, and `kind` is one of the three kinds of basis.
Finding judge_basis(Claim::Kind kind, const Polynomials& list, const Ideal& ideal);

/// Over a finite field the solutions are those in it, and otherwise those in its closure.
/// Throws an InputError if a point can't be read.
Finding judge_solutions(const std::vector<std::string>& points, const Ideal& ideal);

}  // namespace groebner::detail::teach
