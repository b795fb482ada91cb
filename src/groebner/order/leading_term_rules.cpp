#include "groebner/order/leading_term_rules.hpp"

#include "groebner/order/leading_term.hpp"

namespace groebner::theory {

bool leading_term_rules_hold(const Polynomial& f, const Polynomial& g) {
  const auto leads = [](const Term& term, const Polynomial& h) {
    return !h.is_zero() && leading_term(h) == term;
  };
  const bool f_is_ahead = f.ring().order().greater(leading_monomial(f), leading_monomial(g));
  return leads(leading_term(f) * leading_term(g), f * g) &&
         (!f_is_ahead || leads(leading_term(f), f + g));
}

bool multidegree_rules_hold(const Polynomial& f, const Polynomial& g) {
  const MonomialOrder& order = f.ring().order();
  const Monomial alpha(multidegree(f));
  const Monomial beta(multidegree(g));
  if (multidegree(f * g) != (alpha * beta).exponents()) return false;

  const Polynomial sum = f + g;
  if (sum.is_zero()) return alpha == beta;
  const Monomial gamma(multidegree(sum));
  const Monomial& larger = order.greater(alpha, beta) ? alpha : beta;
  return alpha == beta ? !order.greater(gamma, larger) : gamma == larger;
}

}  // namespace groebner::theory
