#include "groebner/basis/leading_ideal.hpp"

#include "groebner/division/division.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner {

MonomialIdeal leading_ideal(const Ring& ring, const Polynomials& polynomials) {
  detail::require_in_ring(polynomials, ring);
  return {ring.variable_count(), leading_monomials(polynomials)};
}

std::optional<Polynomial> theory::member_led_by(const Monomial& monomial,
                                                const Polynomials& members) {
  const auto i = first_divisor_of(monomial, members);
  if (!i) return std::nullopt;
  return (monomial / leading_monomial(members[*i])) * members[*i];
}

}  // namespace groebner
