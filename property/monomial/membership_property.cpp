// Monomial ideals against linear algebra, which knows nothing of divisibility.

#include "groebner/monomial/membership.hpp"

#include <algorithm>

#include "groebner/algebra/combination.hpp"
#include "groebner/monomial/standard_monomials.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

using namespace theory;

Polynomial as_polynomial(const Ring& ring, const Monomial& m) {
  return {ring, Term{ring.field().one(), m}};
}

Polynomials as_polynomials(const Ring& ring, const Monomials& list) {
  Polynomials polynomials;
  for (const Monomial& m : list) polynomials.push_back(as_polynomial(ring, m));
  return polynomials;
}

// The generators are homogeneous, so multiples up to the degree of f decide membership.
bool is_in_ideal(const Polynomial& f, const Monomials& generators) {
  return f.is_zero() ||
         oracle::is_combination_up_to(f, as_polynomials(f.ring(), generators), total_degree(f));
}

bool includes(const Ring& ring, const Monomials& larger, const Monomials& smaller) {
  return std::ranges::all_of(
      smaller, [&](const Monomial& m) { return is_in_ideal(as_polynomial(ring, m), larger); });
}

// @checks{monomial-ideal}
RC_GTEST_PROP(MonomialIdeal, HoldsTheCombinationsOfItsGenerators, ()) {
  const Ring ring = *gen::ring();
  const Monomials generators = *gen::monomials(ring.variable_count(), 1, 4);
  Polynomial f = *gen::member(ring, as_polynomials(ring, generators));
  if (*gen::coin()) f += *gen::term(ring);
  RC_ASSERT(MonomialIdeal(ring.variable_count(), generators).contains(f) ==
            cover("is a member", is_in_ideal(f, generators)));
}

// @checks{monomial-membership}
RC_GTEST_PROP(MonomialMembership, MeansThatAGeneratorDivides, ()) {
  const Ring ring = *gen::ring();
  const Monomials generators = *gen::monomials(ring.variable_count());
  const Monomial m = *gen::monomial(ring.variable_count(), 5);
  const bool member = cover("is a member", is_in_ideal(as_polynomial(ring, m), generators));
  const auto multiple = as_generator_multiple(m, generators);
  RC_ASSERT(multiple.has_value() == member);
  RC_ASSERT(MonomialIdeal(ring.variable_count(), generators).contains(m) == member);
  if (multiple) RC_ASSERT(multiple->cofactor * generators[multiple->generator] == m);
}

// @checks{termwise-membership}
RC_GTEST_PROP(TermwiseMembership, HasThreeEquivalentForms, ()) {
  const Ring ring = *gen::ring();
  const Monomials generators = *gen::monomials(ring.variable_count(), 1, 4);
  const Polynomial f = *gen::polynomial(ring, {.degree = 4});
  const bool member = cover("is a member", is_in_ideal(f, generators));

  RC_ASSERT(member == std::ranges::all_of(f.terms(), [&](const Term& term) {
              return is_in_ideal(Polynomial(ring, term), generators);
            }));

  Monomials inside = oracle::monomials_up_to(ring.variable_count(), 4);
  std::erase_if(inside, [&](const Monomial& m) { return !as_generator_multiple(m, generators); });
  RC_ASSERT(member == oracle::Span(as_polynomials(ring, inside)).contains(f));

  const std::optional<Polynomials> cofactors = termwise_cofactors(f, generators);
  RC_ASSERT(cofactors.has_value() == member);
  if (cofactors) RC_ASSERT(combination(ring, *cofactors, as_polynomials(ring, generators)) == f);
}

// @checks{monomial-ideal-equality}
RC_GTEST_PROP(MonomialIdealEquality, FailsOnlyAtAMonomial, ()) {
  const Ring ring = *gen::ring();
  const std::size_t n = ring.variable_count();
  Monomials first = *gen::monomials(n, 0, 3);
  Monomials second = first;
  first.push_back(*gen::monomial(n));
  second.insert(second.begin(), *gen::monomial(n));
  const MonomialIdeal a(n, first);
  const MonomialIdeal b(n, second);
  const bool equal = cover("equal", includes(ring, first, second) && includes(ring, second, first));
  const std::optional<Monomial> witness = separating_monomial(a, b);
  RC_ASSERT((a == b) == equal);
  RC_ASSERT(witness.has_value() != equal);
  if (witness) RC_ASSERT(includes(ring, first, {*witness}) != includes(ring, second, {*witness}));
}

// No exponent of a corner passes 5. So if the standard monomials are finite in number, none has an
// exponent above 4; and if they are not, they are found in every degree.
// @checks{standard-monomials}
RC_GTEST_PROP(StandardMonomials, AreFiniteWhenEveryAxisMeetsTheIdeal, ()) {
  const std::size_t n = *gen::between(1, 3);
  Monomials generators = (*gen::monomial_ideal(n)).corners();
  for (std::size_t i = 0; i < n; ++i) {
    const auto power = static_cast<Exponent>(*gen::between(0, 5));
    if (power > 0) generators.push_back(Monomial::variable(n, i, power));
  }
  const std::size_t beyond = 4 * n + 1;
  Monomials outside = oracle::monomials_up_to(n, beyond);
  std::erase_if(
      outside, [&](const Monomial& m) { return as_generator_multiple(m, generators).has_value(); });
  const bool finite = cover("finite", outside.empty() || outside.back().degree() < beyond);

  const MonomialIdeal ideal(n, generators);
  const std::optional<Monomials> standard = standard_monomials(ideal);
  RC_ASSERT(standard.has_value() == finite);
  if (!standard) return;
  std::ranges::sort(outside, {}, &Monomial::exponents);
  RC_ASSERT(*standard == outside);
  RC_ASSERT(*count_standard_monomials(ideal) == outside.size());
}

}  // namespace
}  // namespace groebner
