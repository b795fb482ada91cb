#include "groebner/algebra/factorisation.hpp"

#include "groebner/algebra/error.hpp"

namespace groebner::theory {

Monomial monomial_factor(const Polynomial& f) {
  if (f.is_zero()) throw InputError("every monomial divides the zero polynomial");
  Monomial factor = f.terms().begin()->monomial;
  for (const Term& term : f.terms()) factor = gcd(factor, term.monomial);
  return factor;
}

}  // namespace groebner::theory
