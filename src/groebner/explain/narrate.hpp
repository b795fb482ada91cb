/// @file
/// Putting recorded steps into words.
#pragma once

#include "groebner/explain/page.hpp"
#include "groebner/explain/working.hpp"

namespace groebner::detail {

void narrate(Page& page, const LongDivision& division);
void narrate(Page& page, const Run& run);

/// `S(f1, f2) = u*f1 - v*f2 = …`
Formula s_polynomial_line(const Formula& first, const Formula& second,
                          const Multipliers& multipliers, const Polynomial& s_polynomial);

}  // namespace groebner::detail
