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
/// @uses{monomial-order, order-refines-divisibility, lex-is-order, nonnegative-weights}
/// @details Throws an InputError that says which condition fails.
MonomialOrder matrix_order(const std::vector<Weights>& matrix);

/// @result{weight-order} Corollary: Weight and elimination orders
/// Each of these rules is a monomial order.
///
/// 1. For $w ∈ ℕⁿ$, the *weight order*: compare $w · α$ with $w · β$, and break a tie by grevlex.
/// 2. For $0 ≤ j ≤ n$, the *elimination order*: compare the first $j$ exponents by grevlex, and
///    break a tie by grevlex on the rest. Under it, a monomial that involves one of $x₁, …, xⱼ$ is
///    greater than every monomial that involves none.
/// @uses{grevlex, matrix-order}
/// @details Throws an InputError if a weight is negative. The second is elimination_order().
MonomialOrder weight_order(const Weights& weights);

}  // namespace groebner
