/// @file
/// The factors of low degree of a large polynomial, without the cost of factoring it.
#pragma once

#include <cstddef>
#include <vector>

#include "groebner/solve/dense.hpp"

namespace groebner::detail::solving {

struct SmallFactors {
  std::vector<IntegerPoly> factors;  ///< irreducible and primitive
  IntegerPoly rest;
  bool is_complete;  ///< false if the rest may have more
};

/// Those of a squarefree and primitive `f`, up to a degree that is below its own.
///
/// This is Zassenhaus's method. A factor is, modulo a prime, a product of factors there. Those are lifted to a
/// power of the prime that is larger than its coefficients can be, and their products are tried in turn.
SmallFactors small_factors(const IntegerPoly& f, std::size_t most);

}  // namespace groebner::detail::solving
