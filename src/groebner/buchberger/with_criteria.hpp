/// @file
/// Buchberger's algorithm as it is used in practice.
#pragma once

#include "groebner/buchberger/steps.hpp"

namespace groebner {

/// @result{buchberger-criteria} Theorem: Buchberger's algorithm, with criteria
/// Let Gebauer and Möller's update keep the pending pairs, and treat them in any order, dividing
/// by the elements that are not retired. The algorithm ends, and with a Gröbner basis.
/// @uses{buchberger-queue}
/// @details Takes the pair of least *sugar*, the degree that its S-polynomial would have if the
/// generators were homogeneous, and makes each new element monic.
Polynomials buchberger_criteria(const Polynomials& generators, const Observer& observe = {},
                                Convention convention = Convention::monic);

}  // namespace groebner
