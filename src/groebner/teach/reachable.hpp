/// @file
/// Whether reduction steps lead from one polynomial to another.
#pragma once

#include "groebner/algebra/polynomial.hpp"

namespace groebner::detail::teach {

/// Any term may be reduced by any of the rules, none of which is zero. The search can be long, so
/// call it under a WorkLimit.
bool is_reachable(const Polynomial& from, const Polynomial& to, const Polynomials& rules);

}  // namespace groebner::detail::teach
