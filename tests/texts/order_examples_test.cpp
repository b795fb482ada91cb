// The texts' examples of polynomials, orders and leading terms, and the slips among them.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <string_view>

#include "groebner/algebra/error.hpp"
#include "groebner/order/axioms.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/order/named_orders.hpp"
#include "groebner/text/print.hpp"
#include "groebner/text/read.hpp"

namespace groebner {
namespace {

using testing::ElementsAre;

bool greater(std::string_view variables, std::string_view order, std::string_view a,
             std::string_view b) {
  const Ring ring = make_ring(variables, order);
  return ring.order().greater(leading_monomial(read_polynomial(ring, a)),
                              leading_monomial(read_polynomial(ring, b)));
}

// @checks{polynomial, total-degree}
// @replays{hr 1.1.3}
TEST(PolynomialExamples, FourTermsAndTwoOfTopDegree) {
  const Polynomial f = read_polynomial(make_ring("x, y, z"), "x^3y + 2x^2z + (1/3)y^3z^2 + xz^4");
  EXPECT_EQ(f.terms().size(), 4);
  EXPECT_EQ(total_degree(f), 5);
  EXPECT_EQ(std::ranges::count(f.terms(), 5, [](auto& t) { return t.monomial.degree(); }), 2);
}

// @checks{lex, grlex, grevlex}
// @replays{eu 3.7}
TEST(OrderExamples, AllThreeRankTheVariablesAsListed) {
  for (const MonomialOrder& order : {lex(3), grlex(3), grevlex(3)}) {
    EXPECT_TRUE(order.greater({1, 0, 0}, {0, 1, 0})) << order.name();
    EXPECT_TRUE(order.greater({0, 1, 0}, {0, 0, 1})) << order.name();
  }
}

// @checks{lex, grlex, grevlex}
// @replays{eu 3.8}
TEST(OrderExamples, TheThreeOrdersDisagree) {
  EXPECT_TRUE(greater("X, Y, Z", "lex", "XZ", "Y^2"));
  EXPECT_TRUE(greater("X, Y, Z", "grlex", "XZ", "Y^2"));
  EXPECT_TRUE(greater("X, Y, Z", "grevlex", "Y^2", "XZ"));
  EXPECT_TRUE(greater("X, Y, Z", "lex", "XZ", "Y^3"));
  EXPECT_TRUE(greater("X, Y, Z", "grlex", "Y^3", "XZ"));
  EXPECT_TRUE(greater("X, Y, Z", "grevlex", "Y^3", "XZ"));
}

// @checks{lex, grlex, grevlex}
// @replays{eu 3.8}
TEST(OrderExamples, TheyAgreeWhenYComesFirst) {
  for (const char* order : {"lex", "grlex", "grevlex"}) {
    EXPECT_TRUE(greater("Y, Z, X", order, "Y^2", "XZ")) << order;
    EXPECT_TRUE(greater("Y, Z, X", order, "Y^3", "XZ")) << order;
  }
}

// @checks{grevlex}
// @replays{eu 3.8}
TEST(OrderExamples, GrevlexIsNotGrlexWithTheVariablesReversed) {
  EXPECT_TRUE(greater("X, Y, Z", "grevlex", "Y^2", "XZ"));
  EXPECT_TRUE(greater("Z, Y, X", "grlex", "XZ", "Y^2"));
}

// @checks{lex}
// @replays{pl lex, hr 2.1.2}
TEST(OrderExamples, Lex) {
  EXPECT_TRUE(lex(3).greater({2, 3, 0}, {0, 4, 5}));  // pl
  EXPECT_TRUE(lex(3).greater({4, 3, 5}, {4, 3, 2}));
  EXPECT_TRUE(lex(3).greater({1, 2, 0}, {0, 3, 4}));  // hr
  EXPECT_TRUE(lex(3).greater({3, 2, 4}, {3, 2, 1}));
  EXPECT_TRUE(greater("x, y, z", "lex", "x", "y^5z^3"));
  EXPECT_TRUE(greater("x, y, z", "lex", "x", "y"));  // both
  EXPECT_TRUE(greater("x, y, z", "lex", "y", "z"));
}

// @checks{grlex}
// @replays{pl grlex, hr 2.1.4}
TEST(OrderExamples, Grlex) {
  const auto expect_greater = [](const Monomial& a, int degree_a, const Monomial& b, int degree_b) {
    EXPECT_EQ(a.degree(), degree_a);
    EXPECT_EQ(b.degree(), degree_b);
    EXPECT_TRUE(grlex(3).greater(a, b));
    EXPECT_EQ(lex(3).greater(a, b), degree_a == degree_b);
  };
  expect_greater({1, 3, 4}, 8, {4, 3, 0}, 7);  // pl
  expect_greater({2, 3, 5}, 10, {2, 2, 6}, 10);
  expect_greater({1, 2, 3}, 6, {3, 2, 0}, 5);  // hr
  expect_greater({1, 2, 4}, 7, {1, 1, 5}, 7);
}

// @checks{order-refines-divisibility}
// @replays{ja 2.4}
TEST(OrderExamples, ASmallerMonomialNeedNotDivide) {
  EXPECT_TRUE(lex(2).less({2, 4}, {3, 1}));
  EXPECT_FALSE(divides({2, 4}, {3, 1}));
}

void expect_lex_lead(std::string_view text, int coefficient, const Monomial& monomial) {
  const Ring ring = make_ring("x, y, z", "lex");
  const Polynomial f = read_polynomial(ring, text);
  EXPECT_EQ(multidegree(f), monomial.exponents());
  EXPECT_EQ(leading_coefficient(f), ring.field().element(coefficient));
  EXPECT_EQ(leading_monomial(f), monomial);
  EXPECT_EQ(leading_term(f), (Term{ring.field().element(coefficient), monomial}));
}

// @checks{leading-term}
// @replays{eu p82-leading, pl leading-term, hr 2.1.5}
TEST(OrderExamples, LeadingTerms) {
  expect_lex_lead("y^4 - 2x^2z + xyz - z^4", -2, {2, 0, 1});         // eu
  expect_lex_lead("4xy^2z + 3z^2 - 3x^3 + 7x^2z^2", -3, {3, 0, 0});  // pl
  expect_lex_lead("4xy^2z + 4z^2 - 5x^3 + 7x^2z^2", -5, {3, 0, 0});  // hr
}

// @checks{leading-term-rules, multidegree-rules}
TEST(OrderExamples, ASumCanFallWhenTheLeadingMonomialsAreEqual) {
  const Ring ring = make_ring("x, y", "lex");
  const Polynomial sum = read_polynomial(ring, "x + y") + read_polynomial(ring, "1 - x");
  EXPECT_THAT(multidegree(sum), ElementsAre(0, 1));
}

// @checks{lex}
// @erratum{hr 2.1.2, misprint} The definition asks that $α − β$ have no negative entry; it should allow any
// vector of integers. Its own example (a) has $α − β = (1, −1, −4)$, and as printed it could not
// compare $x$ with $y$.
TEST(OrderErrata, TheDifferenceInLexMayHaveNegativeEntries) {
  const auto as_printed = [](auto& a, auto& b) { return divides(b, a) && lex(3).greater(a, b); };
  const auto corrected = [](auto& a, auto& b) { return lex(3).greater(a, b); };
  const Monomials sample{{1, 2, 0}, {0, 3, 4}, {1, 0, 0}, {0, 1, 0}};
  EXPECT_FALSE(as_printed(sample[0], sample[1]));
  EXPECT_TRUE(theory::monomial_order_violation(as_printed, sample));
  EXPECT_TRUE(corrected(sample[0], sample[1]));
  EXPECT_FALSE(theory::monomial_order_violation(corrected, sample));
}

// @checks{multidegree-rules}
// @erratum{eu 3.11, gap} Part (i) bounds the multidegree of $f + g$ for all non-zero $f$ and $g$. It
// also needs $f + g ≠ 0$, since 3.9 gives the zero polynomial no multidegree: try $g = −f$.
TEST(OrderErrata, ASumOfNonZeroPolynomialsMayHaveNoMultidegree) {
  const Ring ring = make_ring("X", "lex");
  const Polynomial f = read_polynomial(ring, "X + 1");
  EXPECT_THROW(multidegree(f + -f), InputError);
  EXPECT_THAT(multidegree(f + read_polynomial(ring, "-X")), ElementsAre(0));
}

}  // namespace
}  // namespace groebner
