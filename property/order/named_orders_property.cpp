// The library compares by rows of weights. Here each definition is read a second time, literally.

#include <algorithm>
#include <utility>

#include "groebner/order/least_monomial.hpp"
#include "groebner/order/named_orders.hpp"
#include "order/rules.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

// Half of the time the two have the same degree, so that the tie-break is reached.
std::pair<Monomial, Monomial> draw_pair(std::size_t n) {
  const Monomial a = *gen::monomial(n);
  if (*gen::coin()) return {a, *gen::monomial(n)};
  Monomial b = Monomial::one(n);
  while (b.degree() < a.degree()) b = b * Monomial::variable(n, *gen::index(n));
  return {a, b};
}

// @checks{lex}
RC_GTEST_PROP(NamedOrders, LexIsTheOrderOfADictionary, ()) {
  const std::size_t n = *gen::variable_count();
  const auto [a, b] = draw_pair(n);
  RC_ASSERT(lex(n).greater(a, b) == cover("greater", a.exponents() > b.exponents()));
}

// @checks{grlex}
RC_GTEST_PROP(NamedOrders, GrlexGoesByDegreeAndThenByLex, ()) {
  const std::size_t n = *gen::variable_count();
  const auto [a, b] = draw_pair(n);
  const bool tie = cover("same degree", a.degree() == b.degree());
  const bool greater = tie ? a.exponents() > b.exponents() : a.degree() > b.degree();
  RC_ASSERT(grlex(n).greater(a, b) == cover("greater", greater));
}

// @checks{grevlex}
RC_GTEST_PROP(NamedOrders, GrevlexGoesByDegreeAndThenAgainstTheLastVariable, ()) {
  const std::size_t n = *gen::variable_count();
  const Monomial a = *gen::monomial(n);
  for (const Monomial& b : oracle::monomials_up_to(n, 4)) {
    std::size_t i = n - 1;
    while (i > 0 && a[i] == b[i]) --i;
    const bool greater = a.degree() == b.degree() ? a[i] < b[i] : a.degree() > b.degree();
    RC_ASSERT(grevlex(n).greater(a, b) == greater);
  }
}

// @checks{lex-is-order}
RC_GTEST_PROP(NamedOrders, TheLexLeastMonomialIsFoundOneExponentAtATime, ()) {
  const std::size_t n = *gen::variable_count();
  const Monomials set = *gen::monomials(n, 1, 8);
  const Monomial least = theory::lex_least(set);
  RC_ASSERT(std::ranges::count(set, least) > 0);
  for (const Monomial& m : set) RC_ASSERT(!lex(n).less(m, least));
}

// @checks{graded-orders-are-orders}
RC_GTEST_PROP(NamedOrders, AGradedOrderHasFinitelyManyPredecessors, ()) {
  const std::size_t n = *gen::variable_count();
  const MonomialOrder order = *gen::coin() ? grlex(n) : grevlex(n);
  const Monomial m = *gen::monomial(n, 3);
  const Monomials listed = theory::predecessors(order, m);
  RC_ASSERT(std::ranges::is_sorted(listed, rules::reverse_of(order)));
  for (const Monomial& a : oracle::monomials_up_to(n, 5)) {
    RC_ASSERT(std::ranges::count(listed, a) == (order.less(a, m) ? 1 : 0));
  }
}

// @checks{graded-orders-are-orders}
TEST(NamedOrders, LexHasPredecessorsOfEveryDegree) {
  EXPECT_TRUE(lex(2).less({0, max_exponent}, {1, 0}));
}

// @checks{graded-orders-are-orders}
TEST(NamedOrders, TheTieBreakOfGrevlexIsNoMonomialOrderByItself) {
  const auto revlex = [](auto& a, auto& b) { return a[1] == b[1] ? a[0] < b[0] : a[1] < b[1]; };
  EXPECT_EQ(rules::broken(theory::monomial_order_violation(revlex, {{1, 0}, {0, 1}})),
            "well-order");
}

}  // namespace
}  // namespace groebner
