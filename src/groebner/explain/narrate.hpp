/// @file
/// Putting recorded steps into words.
#pragma once

#include "groebner/explain/page.hpp"
#include "groebner/explain/working.hpp"

namespace groebner::detail {

void narrate(Page& page, const LongDivision& division);
/// Each division gets a board of its own, for as long as there is room in `boards`.
void narrate(Page& page, const Run& run, Room boards);

/// Only the last step of the run, with its division in full.
void narrate_last_step(Page& page, const Run& run);

/// `S(f1, f2) = u*f1 - v*f2 = …`
Formula s_polynomial_line(const Formula& first, const Formula& second,
                          const Multipliers& multipliers, const Polynomial& s_polynomial);

}  // namespace groebner::detail
