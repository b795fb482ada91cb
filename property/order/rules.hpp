/// @file
/// Ways of comparing monomials, sound and unsound, for the properties of this folder.
#pragma once

#include <optional>
#include <string>

#include "groebner/algebra/monomial_order.hpp"
#include "groebner/order/axioms.hpp"

namespace groebner::rules {

inline theory::Greater of(const MonomialOrder& order) {
  return [order](const Monomial& a, const Monomial& b) { return order.greater(a, b); };
}

/// Total and multiplicative, but 1 is its greatest monomial.
inline theory::Greater reverse_of(const MonomialOrder& order) {
  return [order](const Monomial& a, const Monomial& b) { return order.less(a, b); };
}

/// A well-order that is not multiplicative: 1 < x² < x < x³ < x⁴ < ….
inline bool with_x_and_its_square_swapped(const Monomial& a, const Monomial& b) {
  const auto place = [](const Monomial& m) { return m[0] == 1 || m[0] == 2 ? 3 - m[0] : m[0]; };
  return place(a) > place(b);
}

/// The name of the axiom that fails, or "none".
inline std::string broken(const std::optional<theory::Violation>& violation) {
  return violation ? violation->axiom : "none";
}

}  // namespace groebner::rules
