#include <utility>

#include "groebner/order/leading_term.hpp"
#include "groebner/order/leading_term_rules.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

// Two non-zero polynomials. At times their leading terms cancel, and at times all their terms.
std::pair<Polynomial, Polynomial> draw_summands() {
  const Ring ring = *gen::ring();
  const Polynomial f = *gen::nonzero_polynomial(ring);
  Polynomial g = *gen::polynomial(ring);
  if (g.is_zero() || *gen::coin()) g -= f;
  RC_PRE(!g.is_zero());
  return {f, g};
}

// @checks{leading-term}
RC_GTEST_PROP(LeadingTerm, IsTheTermWithTheLargestMonomial, ()) {
  const Ring ring = *gen::ring();
  const Polynomial f = *gen::nonzero_polynomial(ring);
  const Monomial& lead = leading_monomial(f);
  RC_ASSERT(leading_coefficient(f) == f.coefficient(lead));
  RC_ASSERT(multidegree(f) == lead.exponents());
  const Polynomial tail = f - Polynomial(ring, leading_term(f));
  for (const Term& term : tail.terms()) RC_ASSERT(ring.order().less(term.monomial, lead));
}

// @checks{leading-term}
RC_GTEST_PROP(LeadingTerm, OfAMonicPolynomialHasTheCoefficientOne, ()) {
  const Ring ring = *gen::ring();
  const Polynomial f = *gen::nonzero_polynomial(ring);
  RC_ASSERT(leading_coefficient(monic(f)) == ring.field().one());
  RC_ASSERT(leading_coefficient(f) * monic(f) == f);
}

// @checks{leading-term-rules}
RC_GTEST_PROP(LeadingTerm, OfAProductAndOfASum, ()) {
  const auto [f, g] = draw_summands();
  cover("f is ahead", f.ring().order().greater(leading_monomial(f), leading_monomial(g)));
  RC_ASSERT(theory::leading_term_rules_hold(f, g));
}

// @checks{multidegree-rules}
RC_GTEST_PROP(Multidegree, OfAProductAndOfASum, ()) {
  const auto [f, g] = draw_summands();
  cover("same multidegree", multidegree(f) == multidegree(g));
  cover("the leading terms cancel", leading_term(f) == -leading_term(g));
  RC_ASSERT(theory::multidegree_rules_hold(f, g));
}

}  // namespace
}  // namespace groebner
