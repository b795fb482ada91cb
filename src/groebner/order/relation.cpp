#include "groebner/order/relation.hpp"

#include <algorithm>

namespace groebner::theory {

std::optional<Violation> order_violation(const AtMost& at_most, const Monomials& sample) {
  for (const Monomial& a : sample) {
    if (!at_most(a, a)) return Violation{"reflexive", {a}};
    for (const Monomial& b : sample) {
      if (a == b || !at_most(a, b)) continue;
      if (at_most(b, a)) return Violation{"antisymmetric", {a, b}};
      for (const Monomial& c : sample) {
        if (at_most(b, c) && !at_most(a, c)) return Violation{"transitive", {a, b, c}};
      }
    }
  }
  return std::nullopt;
}

std::optional<Violation> total_order_violation(const AtMost& at_most, const Monomials& sample) {
  if (auto violation = order_violation(at_most, sample)) return violation;
  for (const Monomial& a : sample) {
    for (const Monomial& b : sample) {
      if (!at_most(a, b) && !at_most(b, a)) return Violation{"total", {a, b}};
    }
  }
  return std::nullopt;
}

std::optional<Monomial> least_element(const AtMost& at_most, const Monomials& set) {
  for (const Monomial& a : set) {
    if (std::ranges::all_of(set, [&](const Monomial& b) { return at_most(a, b); })) return a;
  }
  return std::nullopt;
}

}  // namespace groebner::theory
