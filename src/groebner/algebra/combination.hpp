/// @file
/// Combinations of polynomials: the elements of the ideal that they generate.
#pragma once

#include "groebner/algebra/polynomial.hpp"

namespace groebner {

/// @result{generated-ideal} Definition: Generated ideal
/// For $f₁, …, fₛ ∈ k[x₁, …, xₙ]$, the set $⟨f₁, …, fₛ⟩$ consists of all *combinations*
/// $h₁f₁ + … + hₛfₛ$ with polynomials $hᵢ$, the *cofactors*. The $fᵢ$ are its *generators*. An
/// infinite set generates the combinations of its finite subsets, and the empty set generates $\{0\}$.
/// @sources{hr 1.2.2, ja s1.2-rings}
/// @uses{polynomial}
/// @details Throws an InputError unless there is one cofactor for each generator.
Polynomial combination(const Ring& ring, const Polynomials& cofactors,
                       const Polynomials& generators);

}  // namespace groebner
