// The texts' S-polynomials and their runs of Buchberger's algorithm, with the values as printed.

#include <gtest/gtest.h>

#include <algorithm>
#include <string_view>

#include "groebner/basis/leading_ideal.hpp"
#include "groebner/buchberger/cancellation.hpp"
#include "groebner/buchberger/representation.hpp"
#include "groebner/buchberger/s_criterion.hpp"
#include "groebner/division/rewriting.hpp"
#include "groebner/ideal/algorithm.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/reduced/reduced_basis.hpp"
#include "groebner/text/print.hpp"
#include "groebner/text/read.hpp"

namespace groebner {
namespace {

// S(fᵢ, fⱼ) = u fᵢ + v fⱼ = s, which leaves the remainder r. The texts count from 1.
struct Line {
  std::size_t i;
  std::size_t j;
  std::string_view u;
  std::string_view v;
  std::string_view s;
  std::string_view r;
};

struct Transcript {
  Polynomials basis;
  std::vector<PairDivided> divisions;
  std::vector<std::size_t> round_starts;  // how many divisions came before each round
};

class BuchbergerExample : public testing::Test {
 protected:
  void use(std::string_view variables, std::string_view order) {
    ring_ = make_ring(variables, order);
  }
  [[nodiscard]] const Ring& ring() const { return ring_; }
  [[nodiscard]] Polynomial p(std::string_view text) const { return read_polynomial(ring_, text); }
  [[nodiscard]] Polynomials list(std::string_view text) const {
    return read_polynomials(ring_, text);
  }

  [[nodiscard]] Transcript run(std::string_view generators, Algorithm algorithm,
                               Convention convention = Convention::monic) const {
    Transcript transcript;
    const auto record = [&](const Step& step) {
      if (const auto* divided = std::get_if<PairDivided>(&step)) {
        transcript.divisions.push_back(*divided);
      } else {
        transcript.round_starts.push_back(transcript.divisions.size());
      }
    };
    transcript.basis = groebner_basis(list(generators), {algorithm, convention, record});
    return transcript;
  }

  void expect_line(const PairDivided& step, const Line& line) const {
    SCOPED_TRACE(testing::Message() << "pair " << line.i << ", " << line.j);
    EXPECT_EQ(step.pair, (Pair{line.i - 1, line.j - 1}));
    EXPECT_EQ(Polynomial(ring_, step.multipliers.first), p(line.u));
    EXPECT_EQ(Polynomial(ring_, -step.multipliers.second), p(line.v));
    EXPECT_EQ(step.s_polynomial, p(line.s));
    EXPECT_EQ(step.division.remainder, p(line.r));
  }

  // The run begins with these lines, and whatever follows them leaves no remainder.
  void expect_lines(const Transcript& transcript, const std::vector<Line>& lines) const {
    ASSERT_GE(transcript.divisions.size(), lines.size());
    for (std::size_t k = 0; k < transcript.divisions.size(); ++k) {
      if (k < lines.size()) {
        expect_line(transcript.divisions[k], lines[k]);
      } else {
        EXPECT_EQ(transcript.divisions[k].division.remainder, p("0"));
      }
    }
  }

  struct Arrow {
    std::size_t rule;  // counted from 1
    std::string_view result;
  };

  // Each arrow is one step of reduction, and the last arrives at a normal form.
  void expect_reduction(Polynomial f, const Polynomials& rules,
                        const std::vector<Arrow>& arrows) const {
    for (const Arrow& arrow : arrows) {
      const auto is_printed = [&](const theory::Reduction& step) {
        return step.rule + 1 == arrow.rule && step.result == p(arrow.result);
      };
      EXPECT_TRUE(std::ranges::any_of(theory::one_step_reductions(f, rules), is_printed))
          << f << " to " << arrow.result;
      f = p(arrow.result);
    }
    EXPECT_TRUE(theory::is_normal_form(f, rules)) << f;
  }

  void expect_s_polynomial(const Polynomial& f, const Polynomial& g, std::string_view u,
                           std::string_view v, std::string_view s) const {
    const Multipliers multipliers = s_multipliers(f, g);
    EXPECT_EQ(Polynomial(ring_, multipliers.first), p(u));
    EXPECT_EQ(Polynomial(ring_, -multipliers.second), p(v));
    EXPECT_EQ(s_polynomial(f, g), p(s));
  }

 private:
  Ring ring_ = make_ring("x, y", "grlex");
};

// @checks{s-polynomial, two-term-cancellation}
// @replays{eu p96-cancellation}
TEST_F(BuchbergerExample, CancellingLeadingTermsByHand) {
  use("X, Y", "lex");
  const Polynomial f = p("2X^3Y + Y^2");
  const Polynomial g = p("3X^2Y^3 - 2XY");
  EXPECT_EQ(leading_term(f), leading_term(p("2X^3Y")));
  EXPECT_EQ(leading_term(g), leading_term(p("3X^2Y^3")));
  const Term a = leading_term(p("1/2*Y^2"));
  const Term b = leading_term(p("-1/3*X"));
  EXPECT_EQ(a * leading_term(f), leading_term(p("X^3Y^3")));
  EXPECT_EQ(b * leading_term(g), leading_term(p("-X^3Y^3")));
  EXPECT_EQ(a * f + b * g, s_polynomial(f, g));
  EXPECT_EQ(theory::two_term_cancellation(a, f, b, g), leading_term(p("1")));
}

// @checks{s-polynomial}
// @replays{eu 3.24}
TEST_F(BuchbergerExample, SPolynomialUnderGrevlex) {
  use("X, Y, Z", "grevlex");
  const Polynomial f = p("X^2YZ - Y^4");
  const Polynomial g = p("2XYZ^2 - Y^2Z^2");
  EXPECT_EQ(leading_term(f), leading_term(p("-Y^4")));
  EXPECT_EQ(leading_term(g), leading_term(p("2XYZ^2")));
  EXPECT_EQ(lcm(leading_monomial(f), leading_monomial(g)), (Monomial{1, 4, 2}));
  EXPECT_EQ(p("-XZ^2") * f, p("-X^3YZ^3 + XY^4Z^2"));
  EXPECT_EQ(p("1/2*Y^3") * g, p("XY^4Z^2 - 1/2*Y^5Z^2"));
  expect_s_polynomial(f, g, "-XZ^2", "-1/2*Y^3", "-X^3YZ^3 + 1/2*Y^5Z^2");
}

// @checks{s-polynomial}
// @replays{ja s4.1-s-polynomial}
TEST_F(BuchbergerExample, SPolynomialInIndexedVariables) {
  use("x1, x2, x3", "lex");
  const Polynomial f = p("2*x1^4*x2*x3^2 + x1");
  const Polynomial g = p("x1^2*x2^3*x3 + x1*x2^2");
  EXPECT_EQ(leading_monomial(f), (Monomial{4, 1, 2}));
  EXPECT_EQ(leading_monomial(g), (Monomial{2, 3, 1}));
  EXPECT_EQ(lcm(leading_monomial(f), leading_monomial(g)), (Monomial{4, 3, 2}));
  expect_s_polynomial(f, g, "1/2*x2^2", "-x1^2*x3", "1/2*x1*x2^2 - x1^3*x2^2*x3");
}

// @checks{s-polynomial}
// @replays{pl s-polynomial}
TEST_F(BuchbergerExample, SPolynomialWhereOneLeadingTermDividesTheOther) {
  use("x, y, z", "lex");
  expect_s_polynomial(p("xy^2z^2 + xy - yz"), p("y - z^3"), "1", "-xyz^2", "xy - yz + xyz^5");
}

// @checks{s-polynomial}
// @replays{hr 2.5.4}
TEST_F(BuchbergerExample, SPolynomialUnderGrlex) {
  const Polynomial f = p("x^3y^2 - x^2y^3 + x");
  const Polynomial g = p("3x^4y + y^2");
  EXPECT_EQ(lcm(leading_monomial(f), leading_monomial(g)), (Monomial{4, 2}));
  expect_s_polynomial(f, g, "x", "-1/3*y", "-x^3y^3 + x^2 - 1/3*y^3");
}

// @checks{s-criterion}
// @replays{eu 3.28}
TEST_F(BuchbergerExample, TwistedCubicFailsOrPassesAsTheOrderChanges) {
  use("X, Y, Z", "lex");
  Polynomials g = list("Y - X^2, Z - X^3");
  expect_s_polynomial(g[0], g[1], "-X", "1", "-XY + Z");
  EXPECT_EQ(divide(p("-XY + Z"), g).quotients, list("0, 0"));
  EXPECT_EQ(first_failing_pair(g).value().remainder, p("-XY + Z"));

  use("Z, Y, X", "lex");
  g = list("Y - X^2, Z - X^3");
  expect_s_polynomial(g[0], g[1], "Z", "-Y", "-X^2Z + X^3Y");
  Polynomials rests;
  const Division division =
      divide(p("-X^2Z + X^3Y"), g, [&](const DivisionStep& step) { rests.push_back(step.rest); });
  EXPECT_EQ(rests, list("X^3Y - X^5, 0"));
  EXPECT_EQ(division.quotients, list("X^3, -X^2"));
  EXPECT_TRUE(is_groebner_basis(g));
}

// @checks{s-criterion}
// @replays{pl criterion-example, hr 2.5.6}
TEST_F(BuchbergerExample, TwistedCubicPassesWithXLast) {
  use("y, z, x", "lex");
  const Polynomials g = list("y - x^2, z - x^3");
  expect_s_polynomial(g[0], g[1], "z", "-y", "-zx^2 + yx^3");
  const Division division = divide(p("-zx^2 + yx^3"), g);
  EXPECT_EQ(division.quotients, list("x^3, -x^2"));
  EXPECT_EQ(division.remainder, p("0"));
  EXPECT_TRUE(is_groebner_basis(g));
}

// Two pairs of the third round leave the same remainder. Theorem 3.30 would append it twice; the
// example appends it once, and so do we.
// @checks{buchberger-rounds}
// @replays{eu 3.31}
TEST_F(BuchbergerExample, TwistedCubicInFourRounds) {
  use("X, Y, Z", "lex");
  const Transcript transcript = run("-X^2 + Y, -X^3 + Z", Algorithm::rounds);
  expect_lines(transcript, {{1, 2, "-X", "1", "-XY + Z", "-XY + Z"},
                            {1, 3, "-Y", "X", "XZ - Y^2", "XZ - Y^2"},
                            {2, 3, "-Y", "X^2", "X^2Z - YZ", "0"},
                            {1, 4, "-Z", "-X", "XY^2 - YZ", "0"},
                            {2, 4, "-Z", "-X^2", "X^2Y^2 - Z^2", "Y^3 - Z^2"},
                            {3, 4, "-Z", "-Y", "Y^3 - Z^2", "Y^3 - Z^2"},
                            {1, 5, "-Y^3", "-X^2", "X^2Z^2 - Y^4", "0"},
                            {2, 5, "-Y^3", "-X^3", "X^3Z^2 - Y^3Z", "0"},
                            {3, 5, "-Y^2", "-X", "XZ^2 - Y^2Z", "0"},
                            {4, 5, "Y^3", "-XZ", "XZ^3 - Y^5", "0"}});
  EXPECT_EQ(transcript.round_starts, (std::vector<std::size_t>{0, 1, 3, 6}));
  const Polynomials& f = transcript.basis;
  ASSERT_EQ(f, list("-X^2 + Y, -X^3 + Z, -XY + Z, XZ - Y^2, Y^3 - Z^2"));
  EXPECT_EQ(s_polynomial(f[1], f[2]), p("-Z") * f[0]);
  EXPECT_EQ(s_polynomial(f[0], f[3]), p("-Y") * f[2]);
  EXPECT_EQ(s_polynomial(f[2], f[4]), p("Z") * f[3]);
}

// @checks{s-criterion, buchberger-repeat}
// @replays{pl buchberger-example}
TEST_F(BuchbergerExample, TwoCubicsAreNoBasis) {
  const Polynomials f = list("x^3 - 2xy, x^2y - 2y^2 + x");
  const Polynomial s = s_polynomial(f[0], f[1]);
  EXPECT_EQ(leading_term(s), leading_term(p("-x^2")));
  EXPECT_FALSE(leading_ideal(ring(), f).contains(leading_monomial(s)));
  EXPECT_FALSE(is_groebner_basis(f));
  EXPECT_EQ(run("x^3 - 2xy, x^2y - 2y^2 + x", Algorithm::repeat).basis.at(2), s);
}

// The example strays from Theorem 2.6.2: it uses f₄ before the pass that found it is over. It
// takes the least pair each time. The theorem's own passes arrive at the same five polynomials.
// @checks{buchberger-sweep, buchberger-repeat}
// @replays{hr 2.6.1}
TEST_F(BuchbergerExample, TwoCubicsLeastPairFirst) {
  const Transcript transcript = run("x^3 - 2xy, x^2y - 2y^2 + x", Algorithm::sweep);
  expect_lines(transcript, {{1, 2, "y", "-x", "-x^2", "-x^2"},
                            {1, 3, "1", "x", "-2xy", "-2xy"},
                            {1, 4, "y", "1/2*x^2", "-2xy^2", "0"},
                            {2, 3, "1", "y", "-2y^2 + x", "-2y^2 + x"}});
  const Polynomials& f = transcript.basis;
  ASSERT_EQ(f, list("x^3 - 2xy, x^2y - 2y^2 + x, -x^2, -2xy, -2y^2 + x"));
  EXPECT_EQ(remainder(s_polynomial(f[0], f[1]), {f[0], f[1], f[2]}), p("0"));
  EXPECT_EQ(remainder(s_polynomial(f[0], f[2]), {f[0], f[1], f[2], f[3]}), p("0"));
  EXPECT_EQ(s_polynomial(f[0], f[3]), p("y") * f[3]);
  EXPECT_TRUE(is_groebner_basis(f));
  EXPECT_EQ(run("x^3 - 2xy, x^2y - 2y^2 + x", Algorithm::repeat).basis, f);
}

// The example strays from 4.4.18, which finishes the pairs of one list before it turns to those of
// the new elements. The lines of (1, 5) and (2, 4) are corrected here; see the errata. That of
// (4, 5) is printed with the common factor 2 taken out.
// @checks{buchberger-sweep}
// @replays{es 4.4.19}
TEST_F(BuchbergerExample, TwoCubicsWithoutFractions) {
  const Transcript transcript =
      run("x^3 - 2xy, x^2y - 2y^2 + x", Algorithm::sweep, Convention::fraction_free);
  expect_lines(transcript, {{1, 2, "y", "-x", "-x^2", "-x^2"},
                            {1, 3, "-1", "-x", "2xy", "2xy"},
                            {1, 4, "2y", "-x^2", "-4xy^2", "0"},
                            {2, 3, "-1", "-y", "2y^2 - x", "2y^2 - x"},
                            {1, 5, "2y^2", "-x^3", "x^4 - 4xy^3", "0"},
                            {2, 4, "2", "-x", "-4y^2 + 2x", "0"},
                            {2, 5, "2y", "-x^2", "x^3 - 4y^3 + 2xy", "0"},
                            {3, 4, "2y", "x", "0", "0"},
                            {3, 5, "2y^2", "x^2", "-x^3", "0"},
                            {4, 5, "2*(y)", "2*(-x)", "2*(x^2)", "0"}});
  EXPECT_EQ(transcript.basis, list("x^3 - 2xy, x^2y - 2y^2 + x, -x^2, 2xy, 2y^2 - x"));
}

// The last three lines have the signs of the usual S-polynomial, not of the text's own 4.4.15.
// @checks{buchberger-sweep}
// @replays{es 4.4.22}
TEST_F(BuchbergerExample, AMonomialAndABinomialUnderLex) {
  use("x, y", "lex");
  const Transcript transcript = run("x^3, x^2y - y^3", Algorithm::sweep);
  expect_lines(transcript, {{1, 2, "y", "-x", "xy^3", "xy^3"},
                            {1, 3, "y^3", "-x^2", "0", "0"},
                            {2, 3, "y^2", "-x", "-y^5", "-y^5"},
                            {1, 4, "y^5", "x^3", "0", "0"},
                            {2, 4, "y^4", "x^2", "-y^7", "0"},
                            {3, 4, "y^2", "x", "0", "0"}});
  EXPECT_EQ(transcript.basis, list("x^3, x^2y - y^3, xy^3, -y^5"));
  EXPECT_EQ(reduced_basis(transcript.basis), list("x^3, x^2y - y^3, xy^3, y^5"));
}

// The text takes S(g₂, g₁) for the first pair, so its g₃ has the other sign.
// @checks{buchberger-queue}
// @replays{ja s4.2-example-1}
TEST_F(BuchbergerExample, TwoGeneratorsWithOneLeadingTerm) {
  use("x1, x2", "lex");
  const Polynomials g = list("x1^2, x1^2 + x2, x2");
  EXPECT_EQ(s_polynomial(g[1], g[0]), g[2]);
  EXPECT_TRUE(theory::is_normal_form(g[2], {g[0], g[1]}));
  const Transcript transcript = run("x1^2, x1^2 + x2", Algorithm::queue);
  expect_lines(transcript, {{1, 2, "1", "-1", "-x2", "-x2"},
                            {1, 3, "x2", "x1^2", "0", "0"},
                            {2, 3, "x2", "x1^2", "x2^2", "0"}});
  expect_reduction(s_polynomial(g[1], g[2]), g, {{3, "0"}});
  EXPECT_EQ(reduced_basis(transcript.basis), list("x1^2, x2"));
}

constexpr std::string_view circle = "t^2x + t^2 + x - 1, t^2y - 2t + y";

// The text makes each new element monic, which changes multipliers but no S-polynomial.
// @checks{buchberger-queue}
// @replays{ja s4.2-example-2}
TEST_F(BuchbergerExample, CircleOldestPairFirst) {
  use("t, x, y", "lex");
  const Transcript transcript = run(circle, Algorithm::queue);
  expect_lines(transcript, {{1, 2, "y", "-x", "t^2y + 2tx - y", "2tx + 2t - 2y"},
                            {1, 3, "1", "-t/2", "ty + x - 1", "ty + x - 1"},
                            {2, 3, "x", "-ty/2", "-t^2y - 2tx + ty^2 + xy", "0"},
                            {1, 4, "y", "-tx", "t^2y - tx^2 + tx + xy - y", "0"},
                            {2, 4, "1", "-t", "-tx - t + y", "0"},
                            {3, 4, "y/2", "-x", "ty - x^2 + x - y^2", "-x^2 - y^2 + 1"},
                            {1, 5, "x", "t^2", "t^2x - t^2y^2 + t^2 + x^2 - x", "0"}});
  EXPECT_EQ(transcript.divisions.size(), 10U);
  EXPECT_EQ(reduced_basis(transcript.basis), list("tx + t - y, ty + x - 1, x^2 + y^2 - 1"));
}

// @checks{buchberger-queue, reduction-step}
// @replays{ja s4.2-example-2}
TEST_F(BuchbergerExample, CircleArrowByArrow) {
  use("t, x, y", "lex");
  Polynomials g = list(circle);
  EXPECT_EQ(g, list("(1 + t^2)*x - (1 - t^2), (1 + t^2)*y - 2t"));
  const auto s = [&](std::size_t i, std::size_t j) { return s_polynomial(g[i - 1], g[j - 1]); };
  expect_reduction(s(1, 2), g, {{2, "2tx + 2t - 2y"}});
  g.push_back(p("tx + t - y"));
  expect_s_polynomial(g[0], g[2], "1", "-t", "ty + x - 1");
  expect_reduction(s(1, 3), g, {});
  g.push_back(p("ty + x - 1"));
  expect_reduction(s(2, 3), g, {{2, "-2tx + ty^2 - 2t + xy + y"}, {3, "ty^2 + xy - y"}, {4, "0"}});
  expect_reduction(s(1, 4), g, {{2, "-tx^2 + tx + 2t + xy - 2y"}, {3, "2tx + 2t - 2y"}, {3, "0"}});
  expect_reduction(s(2, 4), g, {{3, "0"}});
  expect_reduction(s(3, 4), g, {{4, "-x^2 - y^2 + 1"}});
  g.push_back(p("x^2 + y^2 - 1"));
  expect_reduction(s(1, 5), g,
                   {{1, "-t^2y^2 + x^2 - 2x + 1"},
                    {2, "-2ty + x^2 - 2x + y^2 + 1"},
                    {4, "x^2 + y^2 - 1"},
                    {5, "0"}});
  EXPECT_TRUE(is_groebner_basis(g));
}

// @checks{standard-representation}
TEST_F(BuchbergerExample, AStandardRepresentationNeedNotComeFromAReduction) {
  use("x, y, z", "lex");
  const Polynomials g = list("x + y, x + z");
  const Polynomial f = p("2x + y + z");
  EXPECT_TRUE(theory::is_standard_representation(list("1, 1"), f, g));
  EXPECT_TRUE(
      std::ranges::is_permutation(theory::normal_forms(f, g).value(), list("z - y, y - z")));
}

// The slides give only the outcome, with every element monic.
// @checks{buchberger-repeat}
// @replays{pl membership-example}
TEST_F(BuchbergerExample, TwoBinomialsGrowToFive) {
  use("x, y, z", "grlex");
  Polynomials basis = run("xz - y^2, x^3 - z^2", Algorithm::repeat).basis;
  std::ranges::transform(basis, basis.begin(), monic);
  EXPECT_EQ(basis, list("xz - y^2, x^3 - z^2, x^2y^2 - z^3, xy^4 - z^4, y^6 - z^5"));
}

}  // namespace
}  // namespace groebner
