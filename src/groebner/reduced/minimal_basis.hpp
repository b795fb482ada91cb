/// @file
/// Gröbner bases with no element to spare.
#pragma once

#include <optional>

#include "groebner/buchberger/steps.hpp"

namespace groebner {

/// The first element that can go: it is zero, or another's leading monomial divides its own.
/// Of two with the same leading monomial, the later one goes.
std::optional<ElementDropped> first_redundant_element(const Polynomials& basis);

/// @result{minimal-basis} Definition: Minimal basis
/// A Gröbner basis $G$ of $I$ is *minimal* if no proper subset of $G$ is a Gröbner basis of $I$.
/// @sources{eu 3.33, ja 3.17, hr 2.6.4, es 4.4.5}
/// @uses{s-criterion}
/// @details The elements need not be monic.
bool is_minimal_basis(const Polynomials& list);

/// A minimal basis among the elements of the Gröbner basis `basis`, in their order.
Polynomials minimal_basis(Polynomials basis, const Observer& observe = {});

}  // namespace groebner
