#include <algorithm>
#include <array>
#include <utility>

#include "groebner/order/named_orders.hpp"
#include "groebner/order/order_laws.hpp"
#include "order/rules.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

// A total order that has no regard for products, but 1 is its least monomial.
theory::Greater any_scrambled_order() {
  const auto place = [salt = *gen::between(2, 100)](const Monomial& m) {
    std::size_t hash = 0;
    for (const Exponent e : m.exponents()) hash = (hash + e) * salt % 101;
    return std::pair(hash, m.exponents());
  };
  return [=](const Monomial& a, const Monomial& b) { return place(a) > place(b); };
}

// @checks{order-respects-products}
RC_GTEST_PROP(OrderLaws, InequalitiesMultiply, ()) {
  const std::size_t n = *gen::variable_count();
  const bool is_order = cover("a monomial order", *gen::coin());
  const theory::Greater greater = is_order ? rules::of(*gen::order(n)) : any_scrambled_order();
  Monomials pair = *gen::monomials(n, 2, 2);
  RC_PRE(pair[0] != pair[1]);
  std::ranges::sort(pair, greater);
  const Monomial& a = pair[0];
  const Monomial& b = pair[1];
  const bool multiply = greater(a * a, a * b) && greater(a * b, b * b);
  RC_ASSERT(theory::product_counterexample(greater, pair).has_value() == !multiply);
  if (is_order)
    RC_ASSERT(multiply && !theory::product_counterexample(greater, *gen::monomials(n, 2, 6)));
}

// @checks{order-respects-products}
TEST(OrderLaws, InequalitiesNeedAxiomTwoToMultiply) {
  EXPECT_TRUE(theory::product_counterexample(rules::with_x_and_its_square_swapped, {{0}, {1}}));
}

// @checks{order-refines-divisibility}
RC_GTEST_PROP(OrderLaws, DivisorsComeFirst, ()) {
  const std::size_t n = *gen::variable_count();
  const bool is_order = cover("a monomial order", *gen::coin());
  const theory::Greater greater = is_order ? rules::of(*gen::order(n)) : any_scrambled_order();
  const Monomial a = *gen::monomial(n);
  const Monomial b = a * *gen::monomial(n);
  const bool comes_first = a == b || greater(b, a);
  RC_ASSERT(theory::divisor_counterexample(greater, {a, b}).has_value() == !comes_first);
  if (is_order) RC_ASSERT(comes_first);
}

// @checks{order-refines-divisibility}
TEST(OrderLaws, DivisorsNeedAxiomThreeToComeFirst) {
  EXPECT_TRUE(theory::divisor_counterexample(rules::reverse_of(lex(1)), {{1}, {2}}));
}

// @checks{univariate-order}
RC_GTEST_PROP(OrderLaws, EveryOrderOfferedInOneVariableGoesByDegree, ()) {
  RC_ASSERT(theory::orders_by_degree(rules::of(*gen::order(1)), 8));
}

// @checks{univariate-order}
RC_GTEST_PROP(OrderLaws, NoOtherRankingOfThePowersObeysTheAxioms, ()) {
  std::array<std::size_t, 5> places{0, 1, 2, 3, 4};
  for (std::size_t swaps = *gen::between(0, 3); swaps > 0; --swaps) {
    const std::size_t i = *gen::index(places.size());
    std::swap(places.at(i), places.at(*gen::index(places.size())));
  }
  const auto place = [&](const Monomial& m) { return m[0] < 5 ? places.at(m[0]) : m[0]; };
  const auto greater = [&](const Monomial& a, const Monomial& b) { return place(a) > place(b); };
  const bool sound = !theory::monomial_order_violation(greater, oracle::monomials_up_to(1, 5));
  RC_ASSERT(theory::orders_by_degree(greater, 5) == cover("a monomial order", sound));
}

// Trades a factor `from` for `to`, whenever it can.
theory::NextMonomial trading(const Monomial& from, const Monomial& to) {
  return [=](const Monomial& m) { return divides(from, m) ? m / from * to : m; };
}

// @checks{descending-chain}
RC_GTEST_PROP(OrderLaws, TradingDownEnds, ()) {
  const MonomialOrder order = *gen::order(*gen::variable_count());
  Monomials pair = *gen::monomials(order.variable_count(), 2, 2, 3);
  RC_PRE(pair[0] != pair[1]);
  std::ranges::sort(pair, rules::of(order));
  const Monomial start = pair[0] * pair[0] * *gen::monomial(order.variable_count());
  const auto chain =
      theory::finite_descent(rules::of(order), start, trading(pair[0], pair[1]), 100);
  RC_ASSERT(chain.has_value());
  RC_ASSERT(chain->size() > 2U);
  RC_ASSERT(!divides(pair[0], chain->back()));
  RC_CLASSIFY(chain->back().degree() > start.degree(), "the degree rose");
}

// @checks{descending-chain}
RC_GTEST_PROP(OrderLaws, ADescentGoesOnJustWhenTheOrderIsNoWellOrder, ()) {
  const MonomialOrder order = *gen::order(*gen::variable_count());
  const std::size_t n = order.variable_count();
  const theory::Greater greater = *gen::coin() ? rules::of(order) : rules::reverse_of(order);
  const Monomial x = Monomial::variable(n, *gen::index(n));
  const bool well_ordered = !theory::monomial_order_violation(greater, {x});
  const auto chain = theory::finite_descent(greater, x, trading(x, x * x), 100);
  RC_ASSERT(chain.has_value() == cover("a well-order", well_ordered));
}

// @checks{descending-chain}
TEST(OrderLaws, LexHasDescentsOfEveryLengthFromOneMonomial) {
  for (const Exponent n : {1U, 10U, 1000U}) {
    const auto next = [&](const Monomial& m) {
      return m[0] > 0 ? Monomial{0, n} : trading({0, 1}, {0, 0})(m);
    };
    const auto chain = theory::finite_descent(rules::of(lex(2)), {1, 0}, next, 2000);
    EXPECT_EQ(chain.value_or(Monomials{}).size(), n + 2);
  }
}

}  // namespace
}  // namespace groebner
