#include "groebner/buchberger/s_polynomial.hpp"

#include "groebner/order/leading_term.hpp"

namespace groebner {

Multipliers s_multipliers(const Polynomial& f, const Polynomial& g, Convention convention) {
  detail::require_same_ring(f.ring(), g.ring());
  Term common{f.ring().field().one(), lcm(leading_monomial(f), leading_monomial(g))};
  if (convention == Convention::fraction_free) {
    common.coefficient = leading_coefficient(f) * leading_coefficient(g);
  }
  return {common / leading_term(f), common / leading_term(g)};
}

Polynomial s_polynomial(const Polynomial& f, const Polynomial& g, Convention convention) {
  const auto [u, v] = s_multipliers(f, g, convention);
  return u * f - v * g;
}

}  // namespace groebner
