/// @file
/// What makes a set of polynomials an ideal.
#pragma once

#include <functional>
#include <optional>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::theory {

/// A set of polynomials, perhaps infinite, given by its test for membership.
using PolynomialSet = std::function<bool(const Polynomial&)>;

/// @result{ideal} Definition: Ideal
/// A subset $I$ of a ring $R$, such as $k[x₁, …, xₙ]$, is an *ideal* if
///
/// 1. $0 ∈ I$;
/// 2. $f, g ∈ I$ implies $f + g ∈ I$;
/// 3. $f ∈ I$ implies $hf ∈ I$ for every $h ∈ R$.
/// @sources{hr 1.2.1, ja s1.2-rings}
/// @uses{field, polynomial}
/// @details Takes $f$, $g$ and $h$ from `sample`, and returns a polynomial that the axioms demand
/// but the set lacks. To find one refutes the axioms; to find none speaks only of the sample.
std::optional<Polynomial> missing_from_ideal(const Ring& ring, const PolynomialSet& contains,
                                             const Polynomials& sample);

}  // namespace groebner::theory
