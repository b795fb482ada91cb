// Reduction as rewriting: single steps, their descent, and whole chains.

#include <algorithm>
#include <random>

#include "groebner/algebra/combination.hpp"
#include "groebner/division/chains.hpp"
#include "groebner/division/division.hpp"
#include "groebner/order/leading_term.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

using namespace theory;

// Rewrites at random until nothing is left to rewrite.
ReductionChain any_full_chain(const Polynomial& f, const Polynomials& rules) {
  std::mt19937_64 random(*gen::between(0, 1000));
  Budget budget(20'000);
  return normalise(f, rules, [&](const std::vector<Reduction>& offer) {
    for (const Reduction& step : offer) budget.spend(step.result);
    return random() % offer.size();
  });
}

// A chain that may stop short of a normal form.
ReductionChain any_chain(const Polynomial& f, const Polynomials& rules) {
  ReductionChain chain = any_full_chain(f, rules);
  if (*gen::coin()) {
    const std::size_t length = *gen::between(0, chain.steps.size());
    while (chain.steps.size() > length) chain.steps.pop_back();
  }
  return chain;
}

bool every_step_is_allowed(const ReductionChain& chain, const Polynomials& rules) {
  const Polynomial* from = &chain.start;
  for (const Reduction& step : chain.steps) {
    if (std::ranges::count(one_step_reductions(*from, rules), step) != 1) return false;
    from = &step.result;
  }
  return true;
}

// Peels off the nodes that no arrow leaves. A cycle can never be peeled.
bool has_cycle(std::vector<RewritingGraph::Arrow> arrows) {
  while (true) {
    std::vector<bool> is_left(default_node_limit + 1);
    for (const auto& arrow : arrows) is_left[arrow.from] = true;
    if (std::erase_if(arrows, [&](const auto& arrow) { return !is_left[arrow.to]; }) == 0) {
      return !arrows.empty();
    }
  }
}

// @checks{reduction-step}
RC_GTEST_PROP(ReductionStep, IsOfferedForEveryTermAndEveryRuleThatFits, ()) {
  const auto [f, rules] = *gen::division_problem();
  const std::vector<Reduction> steps = one_step_reductions(f, rules);
  cover("there is a choice", steps.size() > 1);
  for (const Reduction& step : steps) RC_ASSERT(step.result + step.factor * rules[step.rule] == f);
  std::size_t fitting = 0;
  for (const Term& term : f.terms()) {
    for (std::size_t i = 0; i < rules.size(); ++i) {
      if (!divides(leading_monomial(rules[i]), term.monomial)) continue;
      const Reduction& step = steps.at(fitting++);
      RC_ASSERT(step.rule == i);
      RC_ASSERT(step.factor * leading_term(rules[i]) == term);
    }
  }
  RC_ASSERT(steps.size() == fitting);
}

// @checks{normal-form}
RC_GTEST_PROP(NormalForm, IsWhereNoStepIsLeft, ()) {
  const Ring ring = *gen::ring();
  const Polynomial f = *gen::polynomial(ring);
  const Polynomials rules = *gen::polynomials(ring, 1, 3);
  RC_ASSERT(is_normal_form(f, rules) == cover("no step", one_step_reductions(f, rules).empty()));
}

// @checks{normal-form}
RC_GTEST_PROP(NormalForm, EveryStrategyEndsAtAListedOne, ()) {
  const auto [f, rules] = *gen::division_problem();
  const std::optional<Polynomials> forms = normal_forms(f, rules, 60);
  RC_PRE(forms.has_value());
  cover("there are several", forms->size() > 1);
  RC_ASSERT(std::ranges::count(*forms, any_full_chain(f, rules).result()) == 1);
  for (const Polynomial& h : *forms) RC_ASSERT(one_step_reductions(h, rules).empty());
}

// Another description: of the monomials that only one of the two has, who has the largest?
// @checks{polynomial-order}
RC_GTEST_PROP(PolynomialOrder, IsDecidedByTheLargestUnsharedMonomial, ()) {
  const Ring ring = *gen::ring();
  const Polynomial f = *gen::polynomial(ring);
  const Polynomial g =
      *gen::nonzero_scalar(ring.field()) * f + *gen::polynomial(ring, {.terms = 2});
  Polynomial unshared(ring);
  for (const Term& term : f.terms()) {
    if (g.coefficient(term.monomial).is_zero()) unshared += term;
  }
  for (const Term& term : g.terms()) {
    if (f.coefficient(term.monomial).is_zero()) unshared += term;
  }
  const std::weak_ordering order = compare_polynomials(f, g);
  RC_ASSERT(std::is_eq(order) == cover("equivalent", unshared.is_zero()));
  if (unshared.is_zero()) return;
  RC_ASSERT(std::is_lt(order) ==
            cover("f is smaller", f.coefficient(leading_monomial(unshared)).is_zero()));
}

// @checks{reduction-descends}
RC_GTEST_PROP(ReductionDescends, AtTheTermThatWasRewritten, ()) {
  const auto [f, rules] = *gen::division_problem();
  for (const Reduction& step : one_step_reductions(f, rules)) {
    const Term rewritten = step.factor * leading_term(rules[step.rule]);
    cover("a step keeps the leading term", rewritten != leading_term(f));
    RC_ASSERT(point_of_descent(f, step.result) == std::optional(rewritten));
    RC_ASSERT(std::is_lt(compare_polynomials(step.result, f)));
    RC_ASSERT(!point_of_descent(step.result, f).has_value());
  }
}

// @checks{reduction-terminates}
RC_GTEST_PROP(ReductionTerminates, UnderAnyStrategy, ()) {
  const auto [f, rules] = *gen::division_problem();
  const ReductionChain chain = any_full_chain(f, rules);
  cover("takes over five steps", chain.steps.size() > 5);
  RC_ASSERT(every_step_is_allowed(chain, rules));
  RC_ASSERT(is_normal_form(chain.result(), rules));
}

// A finite graph with no cycle has no infinite path, so this covers all strategies at once.
// @checks{reduction-terminates}
RC_GTEST_PROP(ReductionTerminates, ForTheGraphHasNoCycle, ()) {
  const auto [f, rules] = *gen::division_problem();
  std::optional<RewritingGraph> graph = rewriting_graph(f, rules, 60);
  RC_PRE(graph.has_value());
  cover("paths meet again", graph->arrows.size() >= graph->nodes.size());
  RC_ASSERT(!has_cycle(graph->arrows));
  graph->arrows.push_back({.from = graph->nodes.size() - 1, .to = 0, .rule = 0});
  RC_ASSERT(has_cycle(graph->arrows));
}

// @checks{reduction-is-combination}
RC_GTEST_PROP(ReductionIsCombination, WithNothingAboveTheLeadingMonomial, ()) {
  const auto [f, rules] = *gen::division_problem();
  const ReductionChain chain = any_chain(f, rules);
  cover("ends in normal form", is_normal_form(chain.result(), rules));
  const Polynomials q = quotients_of(chain, rules.size());
  RC_ASSERT(f == combination(f.ring(), q, rules) + chain.result());
  Polynomials products;
  for (const Reduction& step : chain.steps) products.push_back(step.factor * rules[step.rule]);
  for (std::size_t i = 0; i < q.size(); ++i) products.push_back(q[i] * rules[i]);
  for (const Monomial& lead : leading_monomials(products)) {
    RC_ASSERT(!f.ring().order().greater(lead, leading_monomial(f)));
  }
}

// @checks{reduction-stays-in-ideal}
RC_GTEST_PROP(ReductionStaysInIdeal, WithCofactorsToShow, ()) {
  const Ring ring = *gen::ring();
  const Polynomials rules = *gen::generators(ring);
  const Polynomials cofactors =
      *gen::polynomials(ring, rules.size(), rules.size(), {.terms = 2, .degree = 2});
  const ReductionChain chain = any_chain(combination(ring, cofactors, rules), rules);
  cover("ends at zero", chain.result().is_zero());
  RC_ASSERT(combination(ring, cofactors_after(chain, cofactors), rules) == chain.result());
}

// @checks{reduction-stays-in-ideal}
RC_GTEST_PROP(ReductionStaysInIdeal, AndNeverEntersIt, ()) {
  const Ring ring = *gen::ring();
  const auto [basis, rules] = *gen::known_ideal(ring);
  Polynomial f = *gen::member(ring, rules);
  if (*gen::coin()) f += *gen::term(ring);
  RC_ASSERT(oracle::is_member(any_chain(f, rules).result(), basis) ==
            cover("starts in the ideal", oracle::is_member(f, basis)));
}

// @checks{division-is-reduction}
RC_GTEST_PROP(DivisionIsReduction, ByTheFirstStepOnOffer, ()) {
  const auto [f, divisors] = *gen::division_problem();
  const auto [q, r] = divide(f, divisors);
  const ReductionChain chain = division_as_reduction(f, divisors);
  cover("reduces, and leaves a remainder", !chain.steps.empty() && !r.is_zero());
  RC_ASSERT(chain.result() == r);
  RC_ASSERT(quotients_of(chain, divisors.size()) == q);
  const Strategy first = [](const std::vector<Reduction>&) { return std::size_t{0}; };
  RC_ASSERT(chain.steps == normalise(f, divisors, first).steps);
}

}  // namespace
}  // namespace groebner
