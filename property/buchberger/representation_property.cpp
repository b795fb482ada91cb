// Standard and lcm representations, and the two criteria that are stated with them.

#include <algorithm>

#include "buchberger/samples.hpp"
#include "groebner/algebra/combination.hpp"
#include "groebner/basis/leading_ideal.hpp"
#include "groebner/buchberger/lcm_criterion.hpp"
#include "groebner/buchberger/representation.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/order/named_orders.hpp"

namespace groebner {
namespace {

// Under a graded order finitely many monomials lie below a given one, so that linear algebra
// decides whether a representation exists.
Ring graded_ring() {
  const std::size_t n = *gen::between(2, 3);
  return *gen::ring(*gen::coin() ? grlex(n) : grevlex(n));
}

Polynomials multiples_below(const Monomial& bound, const Polynomials& list) {
  Polynomials multiples = oracle::multiples_up_to(list, bound.degree());
  std::erase_if(multiples, [&](const Polynomial& f) {
    return !f.ring().order().less(leading_monomial(f), bound);
  });
  return multiples;
}

bool has_standard_representation(const Polynomial& f, const Polynomials& list) {
  if (f.is_zero()) return true;
  const Monomial& lead = leading_monomial(f);
  oracle::Span span(multiples_below(lead, list));
  for (const Polynomial& g : list) {
    if (divides(leading_monomial(g), lead)) span.insert((lead / leading_monomial(g)) * g);
  }
  return span.contains(f);
}

bool has_lcm_representation(Pair pair, const Polynomials& list) {
  const oracle::Span span(multiples_below(theory::pair_lcm(pair, list), list));
  return span.contains(s_polynomial(list[pair.first], list[pair.second]));
}

// @checks{representation}
RC_GTEST_PROP(Representation, IsStandardUnlessASummandPassesTheSum, ()) {
  const Ring ring = *gen::ring();
  const Polynomials list = *gen::nonzero_polynomials(ring, 2, 3);
  const Polynomials h = *gen::coin() ? wasteful_representation(ring, list)
                                     : *gen::polynomials(ring, list.size(), list.size());
  const Polynomial f = combination(ring, h, list);
  bool passes = false;
  for (std::size_t i = 0; i < list.size(); ++i) {
    if (h[i].is_zero()) continue;
    passes |=
        f.is_zero() || ring.order().less(leading_monomial(f), leading_monomial(h[i] * list[i]));
  }
  RC_ASSERT(theory::is_standard_representation(h, f, list) == cover("is standard", !passes));
  RC_ASSERT(!theory::is_standard_representation(h, f + list[0], list));
}

// @checks{standard-representation}
RC_GTEST_PROP(Representation, AnyReductionToZeroGivesAStandardOne, ()) {
  const Ring ring = *gen::ring();
  const Polynomials list = (*gen::known_ideal(ring)).generators;
  const Polynomial f = *gen::member(ring, list);
  const theory::ReductionChain chain = random_reduction(f, list);
  const auto h = theory::standard_representation(chain, list);
  RC_ASSERT(h.has_value() == cover("reaches zero", chain.result().is_zero()));
  if (h) RC_ASSERT(theory::is_standard_representation(*h, f, list));
}

// @checks{basis-by-representation}
RC_GTEST_PROP(Representation, AllMembersHaveAStandardOneJustInABasis, ()) {
  const Ring ring = graded_ring();
  const KnownIdeal ideal = *gen::known_ideal(ring);
  Polynomials members = ideal.basis;
  members.push_back(*gen::member(ring, ideal.basis));
  const bool all_have_one = std::ranges::all_of(members, [&](const Polynomial& f) {
    return has_standard_representation(f, ideal.generators);
  });
  const bool is_basis = leading_ideal(ring, ideal.generators) == leading_ideal(ring, ideal.basis);
  RC_ASSERT(all_have_one == cover("is a basis", is_basis));
}

// @checks{basis-by-representation}
RC_GTEST_PROP(Representation, AStandardOneShowsADivisorOfTheLeadingTerm, ()) {
  const Ring ring = *gen::ring();
  const Polynomials list = *gen::nonzero_polynomials(ring);
  const Polynomials h = *gen::polynomials(ring, list.size(), list.size());
  const Polynomial f = combination(ring, h, list);
  RC_PRE(!f.is_zero() && theory::is_standard_representation(h, f, list));
  const std::size_t i = theory::leading_summand(h, f, list).value();
  RC_ASSERT(leading_monomial(h[i] * list[i]) == leading_monomial(f));
  RC_ASSERT(divides(leading_monomial(list[i]), leading_monomial(f)));
}

// @checks{lcm-representation, representation}
RC_GTEST_PROP(Representation, ReducingAnSPolynomialToZeroGivesAnLcmOne, ()) {
  const Polynomials list = partly_completed(*gen::generators(*gen::ring()));
  const Pair pair = random_pair(list.size());
  const Polynomial s = s_polynomial(list[pair.first], list[pair.second]);
  for (const auto& h : {theory::lcm_representation(pair, list),
                        theory::standard_representation(random_reduction(s, list), list)}) {
    if (!cover("reaches zero", h.has_value())) continue;
    RC_ASSERT(combination(s.ring(), h.value(), list) == s);
    RC_ASSERT(stays_below(h.value(), list, theory::pair_lcm(pair, list)));
    RC_ASSERT(theory::is_lcm_representation(h.value(), pair, list));
  }
}

// @checks{lcm-criterion}
RC_GTEST_PROP(LcmCriterion, AllPairsHaveARepresentationJustInABasis, ()) {
  const Ring ring = graded_ring();
  const KnownIdeal ideal = *gen::known_ideal(ring);
  const Polynomials& list = ideal.generators;
  const bool all_have_one = std::ranges::all_of(
      detail::pairs_among(list.size()), [&](Pair p) { return has_lcm_representation(p, list); });
  const bool is_basis = leading_ideal(ring, list) == leading_ideal(ring, ideal.basis);
  RC_ASSERT(all_have_one == cover("is a basis", is_basis));
}

// @checks{lcm-criterion}
RC_GTEST_PROP(LcmCriterion, OneStageKeepsTheSumAndLowersTheTop, ()) {
  const Ring ring = *gen::ring();
  const Polynomials basis = (*gen::known_ideal(ring)).basis;
  const Polynomials h = wasteful_representation(ring, basis);
  const Polynomial f = combination(ring, h, basis);
  RC_PRE(!theory::is_standard_representation(h, f, basis));
  const Polynomials lower = theory::lower_top_monomial(h, basis, [&](Pair pair) {
    const Polynomial s = s_polynomial(basis[pair.first], basis[pair.second]);
    return theory::standard_representation(random_reduction(s, basis), basis).value();
  });
  RC_ASSERT(combination(ring, lower, basis) == f);
  RC_ASSERT(stays_below(lower, basis, theory::top_monomial(h, basis).value()));
}

}  // namespace
}  // namespace groebner
