#include "groebner/division/division.hpp"

#include "groebner/order/leading_term.hpp"

namespace groebner {

std::optional<std::size_t> first_divisor_of(const Monomial& monomial, const Polynomials& divisors) {
  for (std::size_t i = 0; i < divisors.size(); ++i) {
    if (!divisors[i].is_zero() && divides(leading_monomial(divisors[i]), monomial)) return i;
  }
  return std::nullopt;
}

Division divide(Polynomial p, const Polynomials& divisors, const DivisionObserver& observe) {
  detail::require_in_ring(divisors, p.ring());
  const Polynomial zero(p.ring());
  Division result{.quotients = Polynomials(divisors.size(), zero), .remainder = zero};
  while (!p.is_zero()) {
    const Term lead = leading_term(p);
    if (const auto i = first_divisor_of(lead.monomial, divisors)) {
      const Term factor = lead / leading_term(divisors[*i]);
      result.quotients[*i] += factor;
      p -= factor * divisors[*i];
      if (observe) observe({i, factor, p});
    } else {
      result.remainder += lead;
      p -= lead;
      if (observe) observe({std::nullopt, lead, p});
    }
  }
  return result;
}

Polynomial remainder(const Polynomial& f, const Polynomials& divisors) {
  return divide(f, divisors).remainder;
}

}  // namespace groebner
