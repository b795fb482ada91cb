#include "groebner/algebra/combination.hpp"
#include "groebner/division/division.hpp"
#include "groebner/order/leading_term.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

bool is_divisible(const Monomial& m, const Polynomial& divisor) {
  return divides(leading_monomial(divisor), m);
}

// @checks{division-algorithm}
RC_GTEST_PROP(DivisionAlgorithm, RebuildsTheDividend, ()) {
  const auto [f, divisors] = *gen::division_problem();
  const auto [q, r] = divide(f, divisors);
  cover("leaves a remainder", !r.is_zero());
  RC_ASSERT(f == combination(f.ring(), q, divisors) + r);
}

// @checks{division-algorithm}
RC_GTEST_PROP(DivisionAlgorithm, LeavesNoDivisibleTerm, ()) {
  const auto [f, divisors] = *gen::division_problem();
  const Polynomial r = divide(f, divisors).remainder;
  cover("the remainder is neither 0 nor f", !r.is_zero() && r != f);
  for (const Term& term : r.terms()) {
    for (const Polynomial& g : divisors) RC_ASSERT(!is_divisible(term.monomial, g));
  }
}

// @checks{division-algorithm}
RC_GTEST_PROP(DivisionAlgorithm, StaysBelowTheLeadingMonomial, ()) {
  const auto [f, divisors] = *gen::division_problem();
  const Polynomials q = divide(f, divisors).quotients;
  cover("uses several divisors", leading_monomials(q).size() > 1);
  for (std::size_t i = 0; i < q.size(); ++i) {
    if (q[i].is_zero()) continue;
    RC_ASSERT(!f.ring().order().greater(leading_monomial(q[i] * divisors[i]), leading_monomial(f)));
  }
}

// The loop invariant: f = Σ qᵢfᵢ + r + p after every step, and LM(p) has fallen.
// @checks{division-algorithm}
RC_GTEST_PROP(DivisionAlgorithm, KeepsItsInvariantAtEveryStep, ()) {
  const DivisionProblem problem = *gen::division_problem();
  const Ring& ring = problem.dividend.ring();
  Polynomials q(problem.divisors.size(), Polynomial(ring));
  Polynomial r(ring);
  Polynomial p = problem.dividend;
  const Division result = divide(p, problem.divisors, [&](const DivisionStep& step) {
    (step.divisor ? q[*step.divisor] : r) += step.term;
    RC_ASSERT(problem.dividend == combination(ring, q, problem.divisors) + r + step.rest);
    if (!step.rest.is_zero()) {
      RC_ASSERT(ring.order().less(leading_monomial(step.rest), leading_monomial(p)));
    }
    p = step.rest;
  });
  RC_ASSERT(p.is_zero());
  RC_ASSERT(result.quotients == q);
  RC_ASSERT(result.remainder == r);
}

// @checks{remainder}
RC_GTEST_PROP(Remainder, ComesFromTheFirstDivisorThatFits, ()) {
  const auto [f, divisors] = *gen::division_problem();
  const auto [q, r] = divide(f, divisors);
  RC_ASSERT(remainder(f, divisors) == r);
  cover("the order of the divisors matters",
        remainder(f, {divisors.rbegin(), divisors.rend()}) != r);
  for (std::size_t i = 0; i < q.size(); ++i) {
    for (const Term& term : q[i].terms()) {
      const Monomial cancelled = term.monomial * leading_monomial(divisors[i]);
      for (std::size_t j = 0; j < i; ++j) RC_ASSERT(!is_divisible(cancelled, divisors[j]));
    }
  }
}

}  // namespace
}  // namespace groebner
