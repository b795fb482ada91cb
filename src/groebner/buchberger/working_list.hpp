/// @file
/// The moves that every algorithm on a list of generators shares.
#pragma once

#include <cstddef>
#include <vector>

#include "groebner/buchberger/steps.hpp"

namespace groebner::detail {

/// Makes `step` on `list`, and tells the observer.
void make_step(const Step& step, Polynomials& list, const Observer& observe);

/// The list without its zeros. Throws an InputError if it mixes rings.
Polynomials without_zeros(Polynomials list, const Observer& observe);

/// Divides the element at `index` by its leading coefficient.
void make_monic(std::size_t index, Polynomials& list, const Observer& observe);

/// The pairs among the first `size` elements that include one at position `from` or later,
/// in the order (0, 1), (0, 2), (1, 2), (0, 3), …
std::vector<Pair> pairs_among(std::size_t size, std::size_t from = 0);

/// Divides the S-polynomial of a pair from `list` by `divisors`. The step that it returns would
/// add the remainder unless it is zero.
PairDivided divide_pair(Pair pair, const Polynomials& list, const Polynomials& divisors,
                        Convention convention);

}  // namespace groebner::detail
