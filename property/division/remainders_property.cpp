// Division in one variable, the regions of a division, and what follows from them.

#include "groebner/division/remainders.hpp"

#include "groebner/algebra/combination.hpp"
#include "groebner/division/regions.hpp"
#include "groebner/division/univariate.hpp"
#include "groebner/order/leading_term.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

using namespace theory;

bool same(const Division& a, const Division& b) {
  return a.quotients == b.quotients && a.remainder == b.remainder;
}

bool is_small(const Polynomial& r, const Polynomial& g) {
  return r.is_zero() || total_degree(r) < total_degree(g);
}

// @checks{univariate-leading-term}
RC_GTEST_PROP(UnivariateLeadingTerm, DividesExactlyWhenTheDegreeAllows, ()) {
  const Ring ring = *gen::ring(1);
  const Polynomial f = *gen::nonzero_polynomial(ring, {.degree = 6});
  const Polynomial g = *gen::nonzero_polynomial(ring, {.degree = 6});
  RC_ASSERT(leading_monomial(f).degree() == total_degree(f));
  const std::optional<Term> quotient = leading_quotient(f, g);
  RC_ASSERT(quotient.has_value() ==
            cover("divides", divides(leading_monomial(g), leading_monomial(f))));
  if (quotient) RC_ASSERT(*quotient * leading_term(g) == leading_term(f));
}

// @checks{univariate-division}
RC_GTEST_PROP(UnivariateDivision, LeavesASmallerDegree, ()) {
  const Ring ring = *gen::ring(1);
  const Polynomial f = *gen::polynomial(ring, {.terms = 6, .degree = 8});
  const Polynomial g = *gen::nonzero_polynomial(ring);
  const auto [q, r] = divide_univariate(f, g);
  cover("leaves a remainder", !r.is_zero());
  RC_ASSERT(f == q * g + r);
  RC_ASSERT(is_small(r, g));
  RC_ASSERT(same(divide(f, {g}), {{q}, r}));
}

// @checks{univariate-division}
RC_GTEST_PROP(UnivariateDivision, IsTheOnlyPairWithASmallRemainder, ()) {
  const Ring ring = *gen::ring(1);
  const Polynomial g = *gen::nonzero_polynomial(ring, {.degree = 5});
  const Polynomial q = *gen::polynomial(ring);
  const Polynomial r = *gen::polynomial(ring);
  const UnivariateDivision found = divide_univariate(q * g + r, g);
  RC_ASSERT((found.quotient == q && found.remainder == r) == cover("r is small", is_small(r, g)));
}

// @checks{division-regions}
RC_GTEST_PROP(DivisionRegions, HoldWhatTheAlgorithmFinds, ()) {
  const auto [f, divisors] = *gen::division_problem();
  const Division division = divide(f, divisors);
  cover("uses several divisors", leading_monomials(division.quotients).size() > 1);
  RC_ASSERT(keeps_to_regions(division, divisors));
}

// @checks{division-regions}
RC_GTEST_PROP(DivisionRegions, HoldNoOtherExpression, ()) {
  const Ring ring = *gen::ring();
  const Polynomials divisors = *gen::nonzero_polynomials(ring);
  const std::size_t s = divisors.size();
  const Division guess{*gen::polynomials(ring, s, s, {.terms = 2, .degree = 2}),
                       *gen::polynomial(ring, {.terms = 2, .degree = 2})};
  const Polynomial f = combination(ring, guess.quotients, divisors) + guess.remainder;
  RC_ASSERT(keeps_to_regions(guess, divisors) ==
            cover("the algorithm finds it", same(divide(f, divisors), guess)));
}

// @checks{division-is-linear}
RC_GTEST_PROP(DivisionIsLinear, InQuotientsAndRemainder, ()) {
  const auto [f, divisors] = *gen::division_problem();
  const Polynomial g = *gen::polynomial(f.ring(), {.degree = 4});
  const Scalar c = *gen::scalar(f.ring().field());
  const Division of_g = divide(g, divisors);
  cover("g leaves a remainder", !of_g.remainder.is_zero());
  RC_ASSERT(same(divide(f + c * g, divisors), superpose(divide(f, divisors), c, of_g)));
}

// Degrees add, so linear algebra up to the degree of f settles whether f is a multiple of g.
// @checks{principal-membership}
RC_GTEST_PROP(PrincipalMembership, IsDecidedByTheRemainder, ()) {
  const Ring ring = *gen::ring();
  const Polynomial g = *gen::nonzero_polynomial(ring);
  Polynomial f = *gen::member(ring, {g});
  if (*gen::coin()) f += *gen::term(ring);
  const bool member = f.is_zero() || oracle::is_combination_up_to(f, {g}, total_degree(f));
  const std::optional<Polynomial> q = principal_cofactor(f, g);
  RC_ASSERT(q.has_value() == cover("is a member", member));
  if (q) RC_ASSERT(*q * g == f);
}

// @checks{adjoined-remainder}
RC_GTEST_PROP(AdjoinedRemainder, IsUsedOnceAndLeavesNothing, ()) {
  auto [f, divisors] = *gen::division_problem();
  const Division first = divide(f, divisors);
  cover("leaves a remainder", !first.remainder.is_zero());
  RC_ASSERT(remainder(f - first.remainder, divisors).is_zero());

  divisors.push_back(first.remainder);
  Division second = adjoin_remainder(first);
  RC_ASSERT(second.remainder.is_zero());
  RC_ASSERT(same(divide(f, divisors), second));

  divisors.push_back(*gen::nonzero_polynomial(f.ring()));
  second.quotients.emplace_back(f.ring());
  RC_ASSERT(same(divide(f, divisors), second));
}

}  // namespace
}  // namespace groebner
