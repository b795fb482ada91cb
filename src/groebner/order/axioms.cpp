#include "groebner/order/axioms.hpp"

namespace groebner::theory {

std::optional<Violation> monomial_order_violation(const Greater& greater, const Monomials& sample) {
  for (const Monomial& a : sample) {
    if (greater(Monomial::one(a.variable_count()), a)) return Violation{"well-order", {a}};
    for (const Monomial& b : sample) {
      const int verdicts = int{greater(a, b)} + int{a == b} + int{greater(b, a)};
      if (verdicts != 1) return Violation{"total", {a, b}};
      if (!greater(a, b)) continue;
      for (const Monomial& c : sample) {
        if (greater(b, c) && !greater(a, c)) return Violation{"transitive", {a, b, c}};
        if (!greater(a * c, b * c)) return Violation{"multiplicative", {a, b, c}};
      }
    }
  }
  return std::nullopt;
}

}  // namespace groebner::theory
