/// @file
/// Adjoining a root, and solving in a finite field.
#pragma once

#include <optional>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::theory {

/// @result{simple-extension} Theorem: Adjoining a root
/// Let $m ∈ k[a]$ have the degree $d ≥ 1$. Every class of $k[a]/⟨m⟩$ holds exactly one polynomial
/// that is zero or has a degree below $d$. This ring is a field if and only if $m$ is irreducible.
/// @uses{quotient-ring, euclid, univariate-division, divisibility}
/// @details The inverse of the class of $f$, if it has one.
std::optional<Polynomial> inverse_modulo(const Polynomial& f, const Polynomial& m);

/// @result{field-equations} Theorem: The field equations
/// Let $K = k$ have $q$ elements. Then $a^q = a$ for every $a ∈ k$. For every ideal $I$ of
/// $k[x₁, …, xₙ]$,
/// $$I(V(I)) = I + ⟨x₁^q − x₁, …, xₙ^q − xₙ⟩.$$
/// @uses{vanishing-ideal, root-bound, quotient-ring}
/// @details The reduced basis of the right side.
Polynomials with_field_equations(const Ring& ring, Polynomials generators, Exponent q);

}  // namespace groebner::theory
