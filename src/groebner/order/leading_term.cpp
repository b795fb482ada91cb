#include "groebner/order/leading_term.hpp"

#include "groebner/algebra/error.hpp"

namespace groebner {

const Term& leading_term(const Polynomial& f) {
  if (f.is_zero()) throw InputError("the zero polynomial has no leading term");
  return *f.terms().begin();
}

const Scalar& leading_coefficient(const Polynomial& f) { return leading_term(f).coefficient; }

const Monomial& leading_monomial(const Polynomial& f) { return leading_term(f).monomial; }

const std::vector<Exponent>& multidegree(const Polynomial& f) {
  return leading_monomial(f).exponents();
}

Polynomial monic(const Polynomial& f) {
  return (f.ring().field().one() / leading_coefficient(f)) * f;
}

Monomials leading_monomials(const Polynomials& polynomials) {
  detail::require_one_ring(polynomials);
  Monomials monomials;
  for (const Polynomial& f : polynomials) {
    if (!f.is_zero()) monomials.push_back(leading_monomial(f));
  }
  return monomials;
}

}  // namespace groebner
