#include <algorithm>

#include "groebner/order/axioms.hpp"
#include "order/rules.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

using rules::broken;

// @checks{order-relation, total-order}
RC_GTEST_PROP(OrderRelation, DivisibilityIsAnOrderThatIsTotalOnlyInOneVariable, ()) {
  const std::size_t n = *gen::between(1, 3);
  Monomials sample = *gen::monomials(n);
  for (std::size_t i = 0; i < n; ++i) sample.push_back(Monomial::variable(n, i));
  RC_ASSERT(broken(theory::order_violation(divides, sample)) == "none");
  RC_ASSERT(!theory::total_order_violation(divides, sample) == cover("one variable", n == 1));
}

// @checks{order-relation}
RC_GTEST_PROP(OrderRelation, TheFourSignsAgree, ()) {
  const MonomialOrder order = *gen::order(*gen::variable_count());
  const Monomial a = *gen::monomial(order.variable_count(), 2);
  const Monomial b = *gen::monomial(order.variable_count(), 2);
  const bool at_most = theory::or_equal(rules::of(order))(a, b);
  RC_ASSERT(order.less(a, b) == cover("a < b", at_most && a != b));
  RC_ASSERT(order.greater(a, b) == !at_most);
  RC_ASSERT(std::is_eq(order.compare(a, b)) == cover("a = b", a == b));
}

// @checks{order-relation}
TEST(OrderRelation, EachAxiomCanFail) {
  const auto lower_degree = [](auto& a, auto& b) { return a.degree() < b.degree(); };
  EXPECT_EQ(broken(theory::order_violation(lower_degree, {Monomial{1}})), "reflexive");

  const auto no_higher_degree = [](auto& a, auto& b) { return a.degree() <= b.degree(); };
  EXPECT_EQ(broken(theory::order_violation(no_higher_degree, {{1, 0}, {0, 1}})), "antisymmetric");

  // x < x² < x³ < x, like paper, scissors and stone
  const auto in_a_circle = [](auto& a, auto& b) { return a == b || (a[0] + 1) % 3 == b[0] % 3; };
  EXPECT_EQ(broken(theory::order_violation(in_a_circle, {{1}, {2}, {3}})), "transitive");
}

// @checks{well-order}
RC_GTEST_PROP(WellOrder, AFiniteSetHasALeastElementUnderATotalOrder, ()) {
  const MonomialOrder order = *gen::order(*gen::variable_count());
  Monomials set = *gen::monomials(order.variable_count(), 0, 4);
  const auto least = theory::least_element(theory::or_equal(rules::of(order)), set);
  RC_ASSERT(least.has_value() != cover("empty", set.empty()));
  std::ranges::sort(set, rules::of(order));
  if (least) RC_ASSERT(*least == set.back());
}

// @checks{well-order}
TEST(WellOrder, MinimalIsNotLeastUnderAPartialOrder) {
  EXPECT_FALSE(theory::least_element(divides, {{1, 0}, {0, 1}, {1, 1}}));
}

// @checks{monomial-order, admissible-order, lex-is-order, graded-orders-are-orders}
// @checks{matrix-order, weight-order}
RC_GTEST_PROP(OrderAxioms, HoldForEveryOrderOffered, ()) {
  const MonomialOrder order = *gen::order(*gen::variable_count());
  const Monomials sample = *gen::monomials(order.variable_count(), 1, 10);
  const std::string kind = order.name().substr(0, order.name().find('('));
  for (const char* offered : {"lex", "grlex", "grevlex", "elim", "weight", "matrix"}) {
    cover(offered, kind == offered);
  }
  RC_ASSERT(broken(theory::monomial_order_violation(rules::of(order), sample)) == "none");
  RC_ASSERT(broken(theory::admissible_order_violation(rules::of(order), sample)) == "none");
}

// @checks{monomial-order, admissible-order}
RC_GTEST_PROP(OrderAxioms, AReversedOrderFailsOnlyTheThird, ()) {
  const MonomialOrder order = *gen::order(*gen::variable_count());
  const Monomials sample = *gen::monomials(order.variable_count(), 0, 4);
  const theory::Greater reversed = rules::reverse_of(order);
  const bool only_one = cover("only 1 is sampled", std::ranges::all_of(sample, &Monomial::is_one));
  RC_ASSERT(broken(theory::monomial_order_violation(reversed, sample)) ==
            std::string(only_one ? "none" : "well-order"));
  RC_ASSERT(broken(theory::admissible_order_violation(reversed, sample)) ==
            std::string(only_one ? "none" : "1 is least"));
}

// @checks{monomial-order, admissible-order}
TEST(OrderAxioms, TheFirstTwoCanFailToo) {
  const auto by_degree = [](auto& a, auto& b) { return a.degree() > b.degree(); };
  for (const auto violation :
       {theory::monomial_order_violation, theory::admissible_order_violation}) {
    EXPECT_EQ(broken(violation(by_degree, {{1, 0}, {0, 1}})), "total");
    EXPECT_EQ(broken(violation(rules::with_x_and_its_square_swapped, {{0}, {1}})),
              "multiplicative");
  }
}

}  // namespace
}  // namespace groebner
