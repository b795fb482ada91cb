/// @file
/// Proving theorems of geometry, but for degenerate figures.
#pragma once

#include <cstddef>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::theory {

/// @result{generic-truth} Theorem: True but for degenerate cases
/// Let $K$ be algebraically closed. Let $H$ be an ideal of $k[x₁, …, xₙ, u₁, …, uₘ]$, and $g$ a
/// polynomial. Say that $g$ *follows generically* from $H$ if there is a non-zero
/// $d ∈ k[u₁, …, uₘ]$ such that $g$ vanishes at every point of $V(H)$ at which $d$ does not. This
/// holds if and only if $H : g^∞$ has a non-zero member in the $uⱼ$ alone, and every such member
/// will serve as $d$.
/// @uses{saturation, nullstellensatz, elimination}
/// @details A basis of those members. The ring's order eliminates its first `unknowns` variables,
/// the $xᵢ$.
Polynomials degenerate_cases(const Polynomials& hypotheses, const Polynomial& conclusion,
                             std::size_t unknowns);

}  // namespace groebner::theory
