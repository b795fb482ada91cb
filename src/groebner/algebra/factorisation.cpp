#include "groebner/algebra/factorisation.hpp"

#include "groebner/algebra/error.hpp"

namespace groebner::theory {

bool are_associates(const Polynomial& f, const Polynomial& g) {
  if (f.is_zero() || g.is_zero()) return f == g;
  return g.terms().begin()->coefficient * f == f.terms().begin()->coefficient * g;
}

Monomial monomial_factor(const Polynomial& f) {
  if (f.is_zero()) throw InputError("every monomial divides the zero polynomial");
  Monomial factor = f.terms().begin()->monomial;
  for (const Term& term : f.terms()) factor = gcd(factor, term.monomial);
  return factor;
}

}  // namespace groebner::theory
