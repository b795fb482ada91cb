#include "groebner/algebra/combination.hpp"
#include "groebner/algebra/consequences.hpp"
#include "groebner/algebra/ideal_axioms.hpp"
#include "groebner/order/named_orders.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

theory::Point draw_point(const Ring& ring) {
  theory::Point a;
  while (a.size() < ring.variable_count()) a.push_back(*gen::scalar(ring.field()));
  return a;
}

// f − f(a), which vanishes at a.
Polynomial through(const theory::Point& a, const Polynomial& f) {
  return f - Polynomial::constant(f.ring(), theory::value_at(f, a));
}

// @checks{ideal}
RC_GTEST_PROP(IdealAxioms, HoldForThePolynomialsWithOneValueOnlyIfItIsZero, ()) {
  const Ring ring = *gen::ring();
  const theory::Point a = draw_point(ring);
  const Scalar c = *gen::coin() ? ring.field().zero() : *gen::scalar(ring.field());
  const auto contains = [&](const Polynomial& f) { return theory::value_at(f, a) == c; };
  Polynomials sample = *gen::polynomials(ring, 3, 3);
  sample.insert(sample.end(), {through(a, sample[0]), through(a, sample[1])});
  RC_ASSERT(!theory::missing_from_ideal(ring, contains, sample) == cover("c = 0", c.is_zero()));
}

// @checks{ideal}
TEST(IdealAxioms, SumsAndMultiplesAreSeparateDemands) {
  const Ring ring = sample_ring(Field::rationals(), lex(2));
  const Polynomial x = Polynomial::variable(ring, 0);
  const Polynomial y = Polynomial::variable(ring, 1);
  const auto is_term = [](const Polynomial& f) { return f.terms().size() <= 1; };
  EXPECT_EQ(theory::missing_from_ideal(ring, is_term, {x, y}), x + y);
  const auto is_linear = [](const Polynomial& f) { return f.is_zero() || total_degree(f) <= 1; };
  EXPECT_EQ(theory::missing_from_ideal(ring, is_linear, {x, y}), x * x);
}

// @checks{generated-ideal, smallest-ideal}
RC_GTEST_PROP(GeneratedIdeal, ContainsItsGenerators, ()) {
  const Ring ring = *gen::ring();
  const Polynomials generators = *gen::polynomials(ring, 1, 3);
  const std::size_t i = *gen::index(generators.size());
  Polynomials cofactors(generators.size(), Polynomial(ring));
  RC_ASSERT(combination(ring, cofactors, generators).is_zero());
  cofactors[i] = Polynomial::constant(ring, ring.field().one());
  RC_ASSERT(combination(ring, cofactors, generators) == generators[i]);
}

// @checks{smallest-ideal}
RC_GTEST_PROP(GeneratedIdeal, ACombinationOfCombinationsIsOne, ()) {
  const Ring ring = *gen::ring();
  const Polynomials generators = *gen::polynomials(ring);
  const std::size_t s = generators.size();
  const Polynomials outer = *gen::polynomials(ring, 0, 3, {.terms = 2});
  std::vector<Polynomials> inner;
  Polynomials members;
  while (members.size() < outer.size()) {
    inner.push_back(*gen::polynomials(ring, s, s, {.terms = 2}));
    members.push_back(combination(ring, inner.back(), generators));
  }
  const Polynomials cofactors = theory::nested_cofactors(ring, s, outer, inner);
  RC_ASSERT(combination(ring, cofactors, generators) == combination(ring, outer, members));
}

// @checks{smallest-ideal}
RC_GTEST_PROP(GeneratedIdeal, LiesInEveryIdealThatHoldsItsGenerators, ()) {
  const Ring ring = *gen::ring();
  const auto [basis, generators] = *gen::known_ideal(ring);
  const Polynomials members{*gen::member(ring, generators), *gen::member(ring, generators)};
  const Polynomials cofactors = *gen::polynomials(ring, 2, 2, {.terms = 2, .degree = 1});
  RC_ASSERT(oracle::is_member(combination(ring, cofactors, members), basis));
}

// @checks{common-zeros}
RC_GTEST_PROP(CommonZeros, EvaluationRespectsSumsAndProducts, ()) {
  const Ring ring = *gen::ring();
  const theory::Point a = draw_point(ring);
  const Polynomial f = *gen::polynomial(ring);
  const Polynomial g = *gen::polynomial(ring);
  const std::size_t i = *gen::index(a.size());
  RC_ASSERT(theory::value_at(Polynomial::variable(ring, i), a) == a[i]);
  RC_ASSERT(theory::value_at(f + g, a) == theory::value_at(f, a) + theory::value_at(g, a));
  RC_ASSERT(theory::value_at(f * g, a) == theory::value_at(f, a) * theory::value_at(g, a));
}

// @checks{common-zeros}
RC_GTEST_PROP(CommonZeros, DependOnlyOnTheIdeal, ()) {
  const Ring ring = *gen::ring();
  const theory::Point a = draw_point(ring);
  Polynomials equations = *gen::nonzero_polynomials(ring);
  for (Polynomial& f : equations) {
    if (!f.is_constant() && *gen::between(0, 3) > 0) f = through(a, f);
  }
  const bool solves = cover("a solution", theory::is_common_zero(a, equations));
  RC_ASSERT(theory::is_common_zero(a, *gen::recombination(equations)) == solves);
  if (solves) RC_ASSERT(theory::value_at(*gen::member(ring, equations), a).is_zero());
}

// @checks{common-zeros}
TEST(CommonZeros, DoNotDetermineTheIdeal) {
  const Field k = Field::prime(7);
  const Polynomial x = Polynomial::variable(sample_ring(k, lex(1)), 0);
  for (int a = 0; a < 7; ++a) {
    const theory::Point point{k.element(a)};
    EXPECT_EQ(theory::is_common_zero(point, {x}), theory::is_common_zero(point, {x * x}));
  }
  EXPECT_FALSE(oracle::is_member(x, {x * x}));
}

}  // namespace
}  // namespace groebner
