/// @file
/// What makes a way of comparing monomials a monomial order.
#pragma once

#include <functional>
#include <optional>

#include "groebner/algebra/monomial.hpp"
#include "groebner/order/relation.hpp"

namespace groebner::theory {

/// Any rule that says whether one monomial is greater than another, sound or not.
using Greater = std::function<bool(const Monomial&, const Monomial&)>;

/// The $≤$ that goes with this $>$.
AtMost or_equal(const Greater& greater);

/// @result{monomial-order} Definition: Monomial order
/// A *monomial order* is a relation $>$ on the monomials of $k[x₁, …, xₙ]$ such that
///
/// 1. it is a total order;
/// 2. $x^α > x^β$ implies $x^α x^γ > x^β x^γ$ for every $γ$;
/// 3. it is a well-order: every non-empty set of monomials has a least element.
///
/// It orders the exponents too: $α > β$ means $x^α > x^β$.
/// @sources{eu 3.1, hr 2.1.1, pl monomial-order}
/// @uses{monomial, total-order, well-order}
/// @details Looks for a violation among the monomials of `sample`. No finite search can refute
/// axiom 3 directly, but a monomial $m < 1$ does: $1 > m > m² > …$ has no least element.
std::optional<Violation> monomial_order_violation(const Greater& greater, const Monomials& sample);

/// @result{admissible-order} Definition: Admissible order
/// A relation $>$ on the monomials, or on their exponents in $ℕⁿ$, is an *admissible order* if
///
/// 1. it is a total order;
/// 2. $x^α > x^β$ implies $x^α x^γ > x^β x^γ$ for every $γ$;
/// 3. $x^α ≥ 1$ for every $α$.
/// @sources{ja 2.1, ja 2.3}
/// @uses{monomial, total-order}
/// @details Looks for a violation among the monomials of `sample`. The admissible orders turn out
/// to be exactly the monomial orders: @see_result{well-ordering}.
std::optional<Violation> admissible_order_violation(const Greater& greater,
                                                    const Monomials& sample);

}  // namespace groebner::theory
