/// @file
/// Samples and second opinions that the properties of this chapter share.
#pragma once

#include "groebner/buchberger/working_list.hpp"
#include "groebner/division/termination.hpp"
#include "support/property.hpp"

namespace groebner {

/// A list on the way from `generators` to a basis. These are the hard cases: many pairs pass.
Polynomials partly_completed(const Polynomials& generators);

/// Any pair of positions in a list of this size. Discards the sample if there is none.
Pair random_pair(std::size_t size);

/// A reduction of `f` to a normal form, with every step chosen at random.
theory::ReductionChain random_reduction(const Polynomial& f, const Polynomials& list);

/// Cofactors for `list` whose products are likely to cancel, and more than once.
Polynomials wasteful_representation(const Ring& ring, const Polynomials& list);

/// Whether every monomial of every product $hᵢgᵢ$ is smaller than `bound`.
bool stays_below(const Polynomials& h, const Polynomials& list, const Monomial& bound);

}  // namespace groebner
