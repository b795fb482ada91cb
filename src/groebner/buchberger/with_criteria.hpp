/// @file
/// Buchberger's algorithm as it is used in practice.
#pragma once

#include "groebner/buchberger/steps.hpp"

namespace groebner {

/// @result{buchberger-criteria} Theorem: Buchberger's algorithm, with criteria
/// Enter non-zero generators of $I$ one by one with Gebauer and Möller's update. While a pair is
/// pending, take out any one, and divide its S-polynomial by the elements that are not retired.
/// Unless the remainder is zero, enter it, or a non-zero constant multiple of it, in the same way.
/// This ends. The elements entered then form a Gröbner basis of $I$, and so do those of them that
/// are not retired.
/// @uses{gebauer-moeller, buchberger-step, lcm-representation, ascending-chain, division-is-reduction, basis-by-divisibility}
/// @details Takes the pair of least *sugar*, an estimate of the degree that its S-polynomial would
/// have if the generators had been made homogeneous. Makes each new element monic, and returns all
/// the elements, retired or not.
Polynomials buchberger_criteria(const Polynomials& generators, const Observer& observe = {},
                                Convention convention = Convention::monic);

}  // namespace groebner
