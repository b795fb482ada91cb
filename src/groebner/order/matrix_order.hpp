/// @file
/// Orders given by weights.
#pragma once

#include <cstdint>
#include <vector>

#include "groebner/algebra/monomial_order.hpp"

namespace groebner {

/// One weight for each variable.
using Weights = std::vector<std::int32_t>;

/// @result{matrix-order} Proposition: Matrix orders
/// Let $M$ be an integer matrix with $n$ columns. Say that $x^α > x^β$ if the first non-zero
/// entry of $M(α − β)$ is positive. This is a monomial order if and only if $M$ has rank $n$ and
/// the first non-zero entry of each column is positive.
/// @uses{monomial-order}
/// @details Throws an InputError that says which condition fails.
MonomialOrder matrix_order(const std::vector<Weights>& matrix);

/// Weighted degree first, then grevlex. Throws an InputError if a weight is negative.
MonomialOrder weight_order(const Weights& weights);

}  // namespace groebner
