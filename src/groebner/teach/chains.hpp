/// @file
/// Marking a chain of equations, reductions or comparisons.
#pragma once

#include <vector>

#include "groebner/teach/claim.hpp"
#include "groebner/teach/finding.hpp"
#include "groebner/teach/names.hpp"

namespace groebner::detail::teach {

struct Context {
  const Ring& ring;
  const Names& names;
  const Polynomials* divisors;  ///< for a reduction that names none; null if they are unknown
};

/// Throws an InputError if the chain can't be read.
Finding judge_chain(const std::vector<Piece>& chain, const Context& context);

}  // namespace groebner::detail::teach
