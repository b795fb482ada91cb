/// @file
/// What makes a way of comparing monomials a monomial order.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "groebner/algebra/monomial.hpp"

namespace groebner::theory {

/// Any rule that says whether one monomial is greater than another, sound or not.
using Greater = std::function<bool(const Monomial&, const Monomial&)>;

/// An axiom that fails, and the monomials for which it does.
struct Violation {
  std::string axiom;
  Monomials monomials;
};

/// @result{monomial-order} Definition: Monomial order
/// A *monomial order* is a relation $>$ on the monomials of $k[x₁, …, xₙ]$ such that
///
/// 1. it is a total order;
/// 2. $x^α > x^β$ implies $x^α x^γ > x^β x^γ$ for every $γ$;
/// 3. it is a well-order: every non-empty set of monomials has a least element.
/// @sources{eu 3.1, ja 2.1, ja 2.3, hr 2.1.1, pl monomial-order}
/// @uses{monomial}
/// @details Looks for a violation among the monomials of `sample`. No finite search can refute
/// axiom 3 directly, but a monomial $m < 1$ does: $1 > m > m² > …$ has no least element.
std::optional<Violation> monomial_order_violation(const Greater& greater, const Monomials& sample);

}  // namespace groebner::theory
