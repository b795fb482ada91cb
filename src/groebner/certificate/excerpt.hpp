/// @file
/// The part of a run that one claim needs.
#pragma once

#include <cstddef>
#include <vector>

#include "groebner/reduced/derivation.hpp"

namespace groebner::detail {

/// The generators of a run, and just the lines that lead to some chosen polynomials.
struct Excerpt {
  Polynomials generators;
  std::vector<Derivation::Entry> lines;  ///< their recipes count entries as the excerpt does
  std::vector<std::size_t> goals;        ///< the entry of each chosen polynomial
};

Polynomials generators_of(const Derivation& run);

/// Each of `goals` must be an entry of `run`, or leave no remainder on division by its list.
Excerpt excerpt_for(const Derivation& run, const Polynomials& goals);

}  // namespace groebner::detail
