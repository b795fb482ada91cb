#include "groebner/basis/noetherian.hpp"

#include "groebner/order/leading_term.hpp"

namespace groebner::theory {

Polynomials climb_to_generators(const MissingMember& missing) {
  Polynomials chosen;
  while (const auto f = missing(chosen)) chosen.push_back(*f);
  return chosen;
}

Polynomials top_coefficients(const Polynomials& lex_basis, Exponent d) {
  Polynomials coefficients;
  for (const Polynomial& g : lex_basis) {
    const Exponent degree = leading_monomial(g)[0];
    if (degree > d) continue;
    const Monomial top = Monomial::variable(g.ring().variable_count(), 0, degree);
    Polynomial& coefficient = coefficients.emplace_back(g.ring());
    for (const auto& [c, m] : g.terms()) {
      if (divides(top, m)) coefficient += Term{c, m / top};
    }
  }
  return coefficients;
}

std::size_t end_of_growth(const IdealChain& contains, const Polynomials& generators_of_union) {
  std::size_t position = 0;
  for (const Polynomial& g : generators_of_union) {
    while (!contains(position, g)) ++position;
  }
  return position;
}

}  // namespace groebner::theory
