#include "groebner/buchberger/cancellation.hpp"

#include "groebner/algebra/error.hpp"
#include "groebner/buchberger/s_polynomial.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner::theory {
namespace {

void require_cancellation(const std::vector<Term>& a, const Polynomials& f) {
  if (a.size() != f.size()) throw InputError("a cancellation needs one term for each polynomial");
  if (f.empty()) return;
  detail::require_one_ring(f);
  const Monomial top = a[0].monomial * leading_monomial(f[0]);
  Scalar sum = f[0].ring().field().zero();
  for (std::size_t i = 0; i < f.size(); ++i) {
    const Term lead = a[i] * leading_term(f[i]);
    if (lead.monomial != top) throw InputError("the summands have different leading monomials");
    sum += lead.coefficient;
  }
  if (!sum.is_zero()) throw InputError("the leading terms of the summands do not cancel");
}

}  // namespace

Polynomial tail(Polynomial f) {
  f -= leading_term(f);
  return f;
}

Polynomial s_polynomial_from_tails(const Polynomial& f, const Polynomial& g) {
  const auto [u, v] = s_multipliers(f, g);
  return u * tail(f) - v * tail(g);
}

Term two_term_cancellation(const Term& a, const Polynomial& f, const Term& b, const Polynomial& g) {
  require_cancellation({a, b}, {f, g});
  const Term lead = a * leading_term(f);
  return {lead.coefficient, lead.monomial / lcm(leading_monomial(f), leading_monomial(g))};
}

std::vector<Term> cancellation(const std::vector<Term>& a, const Polynomials& f) {
  require_cancellation(a, f);
  std::vector<Term> c;
  if (f.empty()) return c;
  Term carried = a[0];  // the multiple of f[i] that is still to be accounted for
  for (std::size_t i = 0; i + 1 < f.size(); ++i) {
    const Term borrowed = -(carried * leading_term(f[i])) / leading_term(f[i + 1]);
    c.push_back(two_term_cancellation(carried, f[i], borrowed, f[i + 1]));
    carried = {a[i + 1].coefficient - borrowed.coefficient, borrowed.monomial};
  }
  return c;
}

std::vector<Scalar> constant_cancellation(const std::vector<Scalar>& a, const Polynomials& f) {
  const Monomial one = Monomial::one(f.empty() ? 0 : f[0].ring().variable_count());
  std::vector<Term> terms;
  terms.reserve(a.size());
  for (const Scalar& constant : a) terms.push_back({constant, one});
  std::vector<Scalar> constants;
  for (const Term& c : cancellation(terms, f)) constants.push_back(c.coefficient);
  return constants;
}

}  // namespace groebner::theory
