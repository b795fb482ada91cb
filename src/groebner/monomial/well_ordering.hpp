/// @file
/// The two forms of the third axiom of a monomial order say the same.
#pragma once

#include <optional>

#include "groebner/monomial/monoideal.hpp"
#include "groebner/order/axioms.hpp"

namespace groebner::theory {

/// @result{well-ordering} Theorem: Admissible orders are well-orders
/// Let $>$ be a total order on the monomials such that $x^α > x^β$ implies $x^α x^γ > x^β x^γ$.
/// Then $>$ is a well-order if and only if $x^α ≥ 1$ for every $α$. So the monomial orders are
/// exactly the admissible orders, whether on monomials or on their exponents.
/// @sources{eu 3.5, ja 2.11, ja 2.12}
/// @uses{order-refines-divisibility, dickson-subset}
/// @details Returns the least element of a set, finite or not, as the proof finds it; nothing if
/// the set is empty. If some monomial is below 1, the answer need not be least. The checks compare
/// it with the points of the set on a finite grid.
std::optional<Monomial> least_of_set(const MonomialSet& set, const Greater& greater);

}  // namespace groebner::theory
