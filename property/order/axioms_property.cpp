#include "groebner/order/axioms.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

theory::Greater greater_under(const MonomialOrder& order) {
  return [order](const Monomial& a, const Monomial& b) { return order.greater(a, b); };
}

// The name of the axiom that fails on the sample, if any.
std::string broken_axiom(const theory::Greater& greater, const Monomials& sample) {
  const auto violation = theory::monomial_order_violation(greater, sample);
  return violation ? violation->axiom : "";
}

// @checks{monomial-order, lex, grlex, grevlex, matrix-order}
RC_GTEST_PROP(OrderAxioms, HoldForEveryOrderOffered, ()) {
  const MonomialOrder order = *gen::order(*gen::variable_count());
  const Monomials sample = *gen::monomials(order.variable_count(), 1, 10);
  const std::string kind = order.name().substr(0, order.name().find('('));
  for (const char* offered : {"lex", "grlex", "grevlex", "elim", "weight", "matrix"}) {
    cover(offered, kind == offered);
  }
  RC_ASSERT(broken_axiom(greater_under(order), sample) == "");
}

// @checks{monomial-order}
RC_GTEST_PROP(OrderAxioms, AReversedOrderIsNoWellOrder, ()) {
  const MonomialOrder order = *gen::order(*gen::variable_count());
  const Monomials sample = *gen::monomials(order.variable_count(), 0, 4);
  const auto reversed = [&](const Monomial& a, const Monomial& b) { return order.less(a, b); };
  const bool only_one = cover("only 1 is sampled", std::ranges::all_of(sample, &Monomial::is_one));
  RC_ASSERT(broken_axiom(reversed, sample) == std::string(only_one ? "" : "well-order"));
}

// @checks{monomial-order}
TEST(OrderAxioms, EachOfTheOthersCanFailToo) {
  const auto by_degree = [](auto& a, auto& b) { return a.degree() > b.degree(); };
  EXPECT_EQ(broken_axiom(by_degree, {{1, 0}, {0, 1}}), "total");

  // 1 < x² < x < x³ < x⁴ < …
  const auto place = [](const Monomial& m) { return m[0] == 1 || m[0] == 2 ? 3 - m[0] : m[0]; };
  const auto swapped = [&](auto& a, auto& b) { return place(a) > place(b); };
  EXPECT_EQ(broken_axiom(swapped, {{0}, {1}}), "multiplicative");

  // x < x² < x³ < x, like paper, scissors and stone
  const auto in_a_circle = [](auto& a, auto& b) { return a[0] % 3 == (b[0] + 1) % 3; };
  EXPECT_EQ(broken_axiom(in_a_circle, {{3}, {2}, {1}}), "transitive");
}

}  // namespace
}  // namespace groebner
