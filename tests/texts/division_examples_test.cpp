// The divisions that the texts work out, line by line, and the slips in them.

#include <gtest/gtest.h>

#include <algorithm>
#include <string_view>

#include "groebner/algebra/error.hpp"
#include "groebner/division/chains.hpp"
#include "groebner/division/regions.hpp"
#include "groebner/division/remainders.hpp"
#include "groebner/division/univariate.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/text/print.hpp"
#include "groebner/text/read.hpp"

namespace groebner {
namespace {

using namespace theory;

// One line of a long division.
struct BoardLine {
  std::size_t column;           // the divisor, counted from 1, or to_remainder
  std::string_view term;        // what that column gains
  std::string_view subtracted;  // what is written under the dividend
  std::string_view rest;        // what is left
};
constexpr std::size_t to_remainder = 0;

class DivisionTexts : public testing::Test {
 protected:
  void use(std::string_view variables, std::string_view order) {
    ring_ = make_ring(variables, order);
  }
  [[nodiscard]] Polynomial poly(std::string_view text) const {
    return read_polynomial(ring_, text);
  }
  [[nodiscard]] Polynomials list(std::string_view text) const {
    return read_polynomials(ring_, text);
  }

  void expect_lines(std::string_view f, std::string_view divisors,
                    const std::vector<BoardLine>& lines) const {
    std::vector<DivisionStep> steps;
    divide(poly(f), list(divisors), [&](const DivisionStep& step) { steps.push_back(step); });
    ASSERT_EQ(steps.size(), lines.size());
    Polynomial before = poly(f);
    for (std::size_t i = 0; i < steps.size(); ++i) {
      SCOPED_TRACE(i + 1);
      const auto& [divisor, term, rest] = steps[i];
      EXPECT_EQ(divisor ? *divisor + 1 : to_remainder, lines[i].column);
      EXPECT_EQ(Polynomial(ring_, term), poly(lines[i].term));
      EXPECT_EQ(before - rest, poly(lines[i].subtracted));
      EXPECT_EQ(rest, poly(lines[i].rest));
      before = rest;
    }
  }

  void expect_outcome(std::string_view f, std::string_view divisors, std::string_view quotients,
                      std::string_view rest) const {
    const Division division = divide(poly(f), list(divisors));
    EXPECT_EQ(division.quotients, list(quotients));
    EXPECT_EQ(division.remainder, poly(rest));
  }

  void expect_normal_forms(std::string_view f, std::string_view rules,
                           std::string_view forms) const {
    const Polynomials found = normal_forms(poly(f), list(rules)).value_or(Polynomials{});
    EXPECT_TRUE(std::ranges::is_permutation(found, list(forms))) << testing::PrintToString(found);
  }

 private:
  Ring ring_ = make_ring("x, y", "lex");
};

// @checks{univariate-leading-term} @replays{hr 1.3.1}
TEST_F(DivisionTexts, LeadingTermInOneVariable) {
  use("x", "lex");
  EXPECT_EQ(leading_term(poly("2x^3 - 5x^2 + 1")), leading_term(poly("2x^3")));
}

// The text stops once the degree is too low. The last line is the general algorithm's.
// @checks{univariate-division} @replays{eu p83-division}
TEST_F(DivisionTexts, InOneVariable) {
  use("x", "lex");
  expect_lines("x^3 + x^2 + 2x + 1", "x^2 + 1",
               {{1, "x", "x^3 + x", "x^2 + x + 1"},
                {1, "1", "x^2 + 1", "x"},
                {to_remainder, "x", "x", "0"}});
  const auto [q, r] = divide_univariate(poly("x^3 + x^2 + 2x + 1"), poly("x^2 + 1"));
  EXPECT_EQ(q, poly("x + 1"));
  EXPECT_EQ(r, poly("x"));
}

// @checks{division-algorithm} @replays{eu p84-division}
TEST_F(DivisionTexts, GoesOnPastATermThatIsStuck) {
  use("x, y", "grlex");
  expect_lines("x^2 + y^2", "x + 1",
               {{1, "x", "x^2 + x", "y^2 - x"},
                {to_remainder, "y^2", "y^2", "-x"},
                {1, "-1", "-x - 1", "1"},
                {to_remainder, "1", "1", "0"}});
  expect_outcome("x^2 + y^2", "x + 1", "x - 1", "y^2 + 1");
}

// @checks{division-algorithm} @replays{eu p86-division}
TEST_F(DivisionTexts, ByTwoDivisorsLeavesZero) {
  expect_lines("y^3 + x^2y + xy^2 + x", "xy + 1, y^2 - 1",
               {{1, "x", "x^2y + x", "xy^2 + y^3"},
                {1, "y", "xy^2 + y", "y^3 - y"},
                {2, "y", "y^3 - y", "0"}});
  expect_outcome("x^2y + xy^2 + x + y^3", "xy + 1, y^2 - 1", "x + y, y", "0");
}

// With two generators, then, a member of the ideal may leave a remainder.
// @checks{division-algorithm, principal-membership} @replays{eu p89-division}
TEST_F(DivisionTexts, ByTheSameDivisorsSwappedDoesNot) {
  expect_lines("x^2y + xy^2 + x + y^3", "y^2 - 1, xy + 1",
               {{2, "x", "x^2y + x", "xy^2 + y^3"},
                {1, "x", "xy^2 - x", "y^3 + x"},
                {to_remainder, "x", "x", "y^3"},
                {1, "y", "y^3 - y", "y"},
                {to_remainder, "y", "y", "0"}});
  expect_outcome("x^2y + xy^2 + x + y^3", "y^2 - 1, xy + 1", "x + y, x", "x + y");
}

// @checks{division-algorithm} @replays{hr 2.2.1}
TEST_F(DivisionTexts, WithARemainderColumn) {
  expect_lines("x^2y + xy^2 + y^2", "xy - 1, y^2 - 1",
               {{1, "x", "x^2y - x", "xy^2 + x + y^2"},
                {1, "y", "xy^2 - y", "x + y^2 + y"},
                {to_remainder, "x", "x", "y^2 + y"},
                {2, "1", "y^2 - 1", "y + 1"},
                {to_remainder, "y", "y", "1"},
                {to_remainder, "1", "1", "0"}});
  expect_outcome("x^2y + xy^2 + y^2", "xy - 1, y^2 - 1", "x + y, 1", "x + y + 1");
}

// @checks{division-algorithm, remainder} @replays{hr 2.2.3}
TEST_F(DivisionTexts, WithARemainderColumnAndTheDivisorsSwapped) {
  expect_lines("x^2y + xy^2 + y^2", "y^2 - 1, xy - 1",
               {{2, "x", "x^2y - x", "xy^2 + x + y^2"},
                {1, "x", "xy^2 - x", "2x + y^2"},
                {to_remainder, "2x", "2x", "y^2"},
                {1, "1", "y^2 - 1", "1"},
                {to_remainder, "1", "1", "0"}});
  expect_outcome("x^2y + xy^2 + y^2", "y^2 - 1, xy - 1", "x + 1, x", "2x + 1");
}

// @checks{remainder} @replays{hr 2.5.3}
TEST_F(DivisionTexts, NotationForTheRemainder) {
  expect_outcome("x^5y", "x^2y - y^2, x^4y^2 - y^2", "x^3 + xy, 0", "xy^3");
}

// @checks{division-algorithm} @replays{pl division-example}
TEST_F(DivisionTexts, UnderTwoOrders) {
  expect_outcome("x^7y^2 + x^3y^2 - y + 1", "xy^2 - x, x - y^3",
                 "x^6 + x^5y + x^4y^2 + x^4 + x^3y + x^2y^2 + 2x^2 + 2xy + 2y^2 + 2,"
                 "x^6 + x^5y + x^4 + x^3y + 2x^2 + 2xy + 2",
                 "2y^3 - y + 1");
  use("x, y", "grlex");
  expect_outcome("x^7y^2 + x^3y^2 - y + 1", "xy^2 - x, x - y^3", "x^6 + x^2, 0",
                 "x^7 + x^3 - y + 1");
}

// @checks{reduction-step, normal-form} @replays{ja s3.1-two-normal-forms}
TEST_F(DivisionTexts, TwoNormalForms) {
  use("x1, x2", "lex");
  const std::vector<Reduction> steps = one_step_reductions(poly("x1^2"), list("x1^2, x1^2 + x2"));
  ASSERT_EQ(steps.size(), 2);
  EXPECT_EQ(steps[0].result, poly("0"));
  EXPECT_EQ(steps[1].result, poly("-x2"));
  expect_normal_forms("x1^2", "x1^2, x1^2 + x2", "0, -x2");
}

// @checks{univariate-division}
// @erratum{eu p. 83, misprint} The first of the three layouts has the dividend $X³ + X² + X + 1$. The other
// two, and the remainder $X$, belong to $X³ + X² + 2X + 1$.
TEST_F(DivisionTexts, ErratumInTheFirstDividend) {
  use("x", "lex");
  EXPECT_EQ(divide_univariate(poly("x^3 + x^2 + x + 1"), poly("x^2 + 1")).remainder, poly("0"));
  EXPECT_EQ(divide_univariate(poly("x^3 + x^2 + 2x + 1"), poly("x^2 + 1")).remainder, poly("x"));
}

// @checks{division-algorithm}
// @erratum{eu p. 85, wrong value} The prose gives the quotient as $X + 1$. It is $X − 1$, as the layout above it
// and the formula below it both have it.
TEST_F(DivisionTexts, ErratumInTheQuotient) {
  EXPECT_NE(poly("(x + 1)(x + 1) + y^2 + 1"), poly("x^2 + y^2"));
  EXPECT_EQ(poly("(x - 1)(x + 1) + y^2 + 1"), poly("x^2 + y^2"));
}

// @checks{division-algorithm}
// @erratum{eu p. 86, misprint} The first divisor is announced as $XY − 1$, which would leave $2X + 2Y$. The
// division that follows is by $XY + 1$, and leaves $0$.
TEST_F(DivisionTexts, ErratumInTheFirstDivisor) {
  const Polynomial f = poly("y^3 + x^2y + xy^2 + x");
  EXPECT_EQ(remainder(f, list("xy - 1, y^2 - 1")), poly("2x + 2y"));
  EXPECT_EQ(remainder(f, list("xy + 1, y^2 - 1")), poly("0"));
}

// @checks{division-algorithm}
// @erratum{eu pp. 89–90, misprint} $XY²$, and later $X$, is called the leading coefficient of what is left to
// divide. Each is its leading term.
TEST_F(DivisionTexts, ErratumCoefficientForTerm) {
  for (const auto& [rest, lead] : {std::pair("xy^2 + y^3", "xy^2"), std::pair("x + y^3", "x")}) {
    const Polynomial p = poly(rest);
    EXPECT_NE(Polynomial::constant(p.ring(), leading_coefficient(p)), poly(lead));
    EXPECT_EQ(Polynomial(p.ring(), leading_term(p)), poly(lead));
  }
}

// @checks{division-algorithm}
// @erratum{hr 2.2.1, misprint} After the first step the prose once writes $xy² − x + y²$. What is left is
// $xy² + x + y²$, as in the layout.
TEST_F(DivisionTexts, ErratumInASign) {
  const Polynomial rest = poly("x^2y + xy^2 + y^2 - x(xy - 1)");
  EXPECT_NE(rest, poly("xy^2 - x + y^2"));
  EXPECT_EQ(rest, poly("xy^2 + x + y^2"));
}

// The pseudocode of hr 2.2.2 to the letter, except that it stops when p is zero.
Polynomial remainder_as_printed(Polynomial p, const Polynomials& divisors) {
  Polynomial r(p.ring());
  while (!p.is_zero()) {
    for (std::size_t i = 0; i < divisors.size() && !p.is_zero(); ++i) {
      const Term lead = leading_term(p);
      if (divides(leading_monomial(divisors[i]), lead.monomial)) {
        p -= lead / leading_term(divisors[i]) * divisors[i];
        break;
      }
      r += lead;
      p -= lead;
    }
  }
  return r;
}

// @checks{division-algorithm}
// @erratum{hr 2.2.2, gap} The pseudocode moves $LT(p)$ to the remainder inside the loop over the
// divisors, as soon as one of them fails. That step belongs after the loop, when all have failed.
TEST_F(DivisionTexts, ErratumInThePseudocode) {
  const Polynomials divisors = list("xy - 1, y^2 - 1");
  EXPECT_FALSE(is_normal_form(remainder_as_printed(poly("y^2"), divisors), divisors));
  EXPECT_TRUE(is_normal_form(remainder(poly("y^2"), divisors), divisors));
}

// @checks{division-algorithm}
// @erratum{hr 2.2.3, misprint} The first sentence names $xy² + xy² + y²$, $xy + 1$ and $y + 1$. The example
// divides the polynomials of 2.2.1, $x²y + xy² + y²$ by $y² − 1$ and $xy − 1$.
TEST_F(DivisionTexts, ErratumInThePolynomialsNamed) {
  EXPECT_NE(remainder(poly("xy^2 + xy^2 + y^2"), list("xy + 1, y + 1")), poly("2x + 1"));
  EXPECT_EQ(remainder(poly("x^2y + xy^2 + y^2"), list("y^2 - 1, xy - 1")), poly("2x + 1"));
}

// @checks{univariate-leading-term, univariate-division}
TEST_F(DivisionTexts, DegreesDecideNothingInTwoVariables) {
  EXPECT_EQ(remainder(poly("y^2"), list("x")), poly("y^2"));
  EXPECT_THROW(leading_quotient(poly("y^2"), poly("x")), InputError);
  EXPECT_THROW(divide_univariate(poly("y^2"), poly("x")), InputError);
  use("x", "lex");
  EXPECT_THROW(divide_univariate(poly("0"), poly("0")), InputError);
}

// @checks{adjoined-remainder}
TEST_F(DivisionTexts, ARemainderAdjoinedAfterAnotherDivisorMayNotHelp) {
  EXPECT_EQ(remainder(poly("x"), list("y^2")), poly("x"));
  EXPECT_EQ(remainder(poly("x"), list("y^2, x, x + y")), poly("0"));
  EXPECT_EQ(remainder(poly("x"), list("y^2, x + y, x")), poly("-y"));
}

// @checks{division-is-reduction}
TEST_F(DivisionTexts, SomeNormalFormsAreNoRemainder) {
  expect_normal_forms("x^2y^2 + xy^2", "xy - 1, y^2 - 1", "y + 1, x^2 + x, x + 1, x^2 + y");
  EXPECT_EQ(remainder(poly("x^2y^2 + xy^2"), list("xy - 1, y^2 - 1")), poly("y + 1"));
  EXPECT_EQ(remainder(poly("x^2y^2 + xy^2"), list("y^2 - 1, xy - 1")), poly("x^2 + x"));
}

// @checks{division-algorithm, division-regions, reduction-step}
TEST_F(DivisionTexts, AZeroDivisorIsPassedOver) {
  expect_outcome("xy + 1", "0, x", "0, y", "1");
  expect_normal_forms("xy + 1", "0, x", "1");
  EXPECT_TRUE(keeps_to_regions({list("0, y"), poly("1")}, list("0, x")));
  EXPECT_FALSE(keeps_to_regions({list("1, y"), poly("1")}, list("0, x")));
}

// @checks{normal-form, reduction-terminates}
TEST_F(DivisionTexts, RewritingRefusesWhatItCannotDo) {
  EXPECT_TRUE(normal_forms(poly("x^3"), list("x - 1"), 4).has_value());
  EXPECT_FALSE(normal_forms(poly("x^3"), list("x - 1"), 3).has_value());
  const Strategy past_the_end = [](const std::vector<Reduction>& offer) { return offer.size(); };
  EXPECT_THROW(normalise(poly("x"), list("x"), past_the_end), InputError);
  EXPECT_THROW(quotients_of(division_as_reduction(poly("y"), list("x, y")), 1), InputError);
}

}  // namespace
}  // namespace groebner
