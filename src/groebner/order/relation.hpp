/// @file
/// Orders, total orders and well-orders. The sets that we order are sets of monomials.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "groebner/algebra/monomial.hpp"

namespace groebner::theory {

/// Any rule that says whether $a ≤ b$, sound or not.
using AtMost = std::function<bool(const Monomial&, const Monomial&)>;

/// An axiom that fails, and the monomials for which it does.
struct Violation {
  std::string axiom;    ///< its name, such as `transitive`
  Monomials monomials;  ///< the counterexample
};

/// @result{order-relation} Definition: Order
/// A relation $≤$ on a set is an *order* if it is
///
/// 1. *reflexive*: $a ≤ a$;
/// 2. *antisymmetric*: $a ≤ b$ and $b ≤ a$ imply $a = b$;
/// 3. *transitive*: $a ≤ b$ and $b ≤ c$ imply $a ≤ c$.
///
/// We write $a < b$ if $a ≤ b$ and $a ≠ b$, and $b ≥ a$ and $b > a$ for the same facts read from
/// the right. Any one of the four signs determines the others, and may name the order.
/// @sources{eu 3.2, ja 1.1}
/// @details Looks for a violation among the elements of `sample`.
std::optional<Violation> order_violation(const AtMost& at_most, const Monomials& sample);

/// @result{total-order} Definition: Total order
/// An order is *total* if any two elements can be compared: $a ≤ b$ or $b ≤ a$. Then exactly one
/// of $a < b$, $a = b$ and $a > b$ holds.
/// @sources{ja 1.2}
/// @uses{order-relation}
std::optional<Violation> total_order_violation(const AtMost& at_most, const Monomials& sample);

/// @result{well-order} Definition: Well-order
/// A *least element* of a subset $S$ of an ordered set is an $a ∈ S$ with $a ≤ b$ for all $b ∈ S$.
/// A total order is a *well-order* if every non-empty subset has a least element.
/// @sources{ja 1.3}
/// @uses{total-order}
/// @details The least element of a finite set, if it has one. Under a total order only the empty
/// set has none, so it takes an infinite set to tell a well-order from a total order.
std::optional<Monomial> least_element(const AtMost& at_most, const Monomials& set);

}  // namespace groebner::theory
