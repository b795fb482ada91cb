#include "groebner/order/axioms.hpp"

namespace groebner::theory {
namespace {

// Axioms 1 and 2, which the two definitions share.
std::optional<Violation> shared_violation(const Greater& greater, const Monomials& sample) {
  if (auto violation = total_order_violation(or_equal(greater), sample)) return violation;
  for (const Monomial& a : sample) {
    for (const Monomial& b : sample) {
      if (!greater(a, b)) continue;
      for (const Monomial& c : sample) {
        if (!greater(a * c, b * c)) return Violation{"multiplicative", {a, b, c}};
      }
    }
  }
  return std::nullopt;
}

}  // namespace

AtMost or_equal(const Greater& greater) {
  // A rule with a > a belongs to no order, and shows it by failing to be reflexive.
  return [greater](const Monomial& a, const Monomial& b) {
    return a == b ? !greater(a, a) : greater(b, a);
  };
}

std::optional<Violation> monomial_order_violation(const Greater& greater, const Monomials& sample) {
  if (auto violation = shared_violation(greater, sample)) return violation;
  for (const Monomial& m : sample) {
    const Monomial one = Monomial::one(m.variable_count());
    if (greater(one, m)) return Violation{"well-order", {one, m, m * m}};
  }
  return std::nullopt;
}

std::optional<Violation> admissible_order_violation(const Greater& greater,
                                                    const Monomials& sample) {
  if (auto violation = shared_violation(greater, sample)) return violation;
  for (const Monomial& m : sample) {
    if (!m.is_one() && !greater(m, Monomial::one(m.variable_count()))) {
      return Violation{"1 is least", {m}};
    }
  }
  return std::nullopt;
}

}  // namespace groebner::theory
