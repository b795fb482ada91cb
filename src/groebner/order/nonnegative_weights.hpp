/// @file
/// Negative weights are never needed. This is why a matrix order is a well-order.
#pragma once

#include <vector>

#include "groebner/algebra/integer.hpp"

namespace groebner::theory {

/// A matrix of integers, as its list of rows.
using WeightMatrix = std::vector<std::vector<Integer>>;

/// @result{nonnegative-weights} Lemma: Negative weights can be removed
/// Let $M$ be an integer matrix in which the first non-zero entry of each non-zero column is
/// positive. There is a matrix $N$ of the same shape, with entries in $ℕ$, such that for every
/// integer vector $v$ either $Mv = Nv = 0$, or $Mv$ and $Nv$ have the same first non-zero entry.
/// @details Returns $N$. Throws an InputError if the hypothesis fails or the rows differ in length.
WeightMatrix without_negative_weights(WeightMatrix matrix);

}  // namespace groebner::theory
