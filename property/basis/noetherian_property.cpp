#include "groebner/basis/noetherian.hpp"

#include "groebner/ideal/ideal.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/order/named_orders.hpp"
#include "support/bases.hpp"
#include "support/property.hpp"

namespace groebner::theory {
namespace {

Ideal ideal_of(const Ring& ring, const Polynomials& generators) {
  return {ring, generators, {.observe = within_budget()}};
}

// The ideals that the first 0, 1, 2, … of `list` generate.
std::vector<Ideal> chain_of(const Ring& ring, const Polynomials& list) {
  std::vector<Ideal> chain{ideal_of(ring, {})};
  for (auto f = list.begin(); f != list.end(); ++f) {
    chain.push_back(ideal_of(ring, {list.begin(), f + 1}));
  }
  return chain;
}

Polynomials climb_inside(const Ideal& ideal) {
  return climb_to_generators([&](const Polynomials& chosen) {
    return ideal.element_not_in(ideal_of(ideal.ring(), chosen));
  });
}

// @checks{noetherian-ring}
RC_GTEST_PROP(Noetherian, AStrictChainInsideAnIdealEndsAtTheIdeal, ()) {
  const Ring ring = *gen::ring();
  const Polynomials known = (*gen::known_ideal(ring)).basis;
  const Ideal ideal = ideal_of(ring, *gen::basis_like(known));
  const std::vector<Ideal> chain = chain_of(ring, climb_inside(ideal));
  cover("several steps", chain.size() > 2);
  for (std::size_t i = 1; i < chain.size(); ++i) RC_ASSERT(chain[i - 1] != chain[i]);
  RC_ASSERT(chain.back() == ideal);
}

// @checks{noetherian-ring}
RC_GTEST_PROP(Noetherian, AChainInAFieldHasAtMostOneStep, ()) {
  const Ring ring = *gen::ring();
  const Polynomials constants = *gen::polynomials(ring, 0, 3, {.terms = 1, .degree = 0});
  const bool zero = cover("the zero ideal", std::ranges::all_of(constants, &Polynomial::is_zero));
  RC_ASSERT(climb_inside(ideal_of(ring, constants)).size() == (zero ? 0U : 1U));
}

// @checks{hilbert-general}
RC_GTEST_PROP(Noetherian, TopCoefficientsFormAChainOfIdealsThatStops, ()) {
  const Ring ring = *gen::ring(lex(*gen::between(2, 3)));
  const auto [basis, generators] = *gen::known_ideal(ring);
  const Polynomial f = *gen::member(ring, generators);
  RC_PRE(!f.is_zero());
  const Exponent d = leading_monomial(f)[0];
  const Polynomial top = top_coefficients({f}, d).at(0);
  const Polynomial rest = f - Monomial::variable(ring.variable_count(), 0, d) * top;
  RC_ASSERT(leading_monomial(top)[0] == 0U);
  if (!rest.is_zero()) RC_ASSERT(leading_monomial(rest)[0] < d);
  RC_ASSERT(ideal_of(ring, top_coefficients(basis, d)).contains(top));
  RC_ASSERT(ideal_of(ring, top_coefficients(basis, max_exponent)).contains(top));

  // And no more than that: each is the top coefficient of a member of such a degree.
  const auto low = static_cast<Exponent>(*gen::between(0, 2));
  for (const Polynomial& c : top_coefficients(basis, low)) {
    const Polynomial tail = remainder(Monomial::variable(ring.variable_count(), 0, low) * c, basis);
    if (!tail.is_zero()) RC_ASSERT(leading_monomial(tail)[0] < low);
  }
}

// @checks{ascending-chain}
RC_GTEST_PROP(AscendingChain, StopsWhereItHoldsTheGeneratorsOfItsUnion, ()) {
  const Ring ring = *gen::ring();
  const Polynomials known = (*gen::known_ideal(ring)).basis;
  const std::vector<Ideal> chain = chain_of(ring, *gen::basis_like(known));
  const std::size_t last = chain.size() - 1;
  const std::size_t end = end_of_growth(
      [&](std::size_t i, const Polynomial& f) { return chain[std::min(i, last)].contains(f); },
      known);
  cover("stops before the last generator", end < last);
  for (std::size_t i = 0; i <= last; ++i) RC_ASSERT((chain[i] == chain[last]) == (i >= end));
}

}  // namespace
}  // namespace groebner::theory
