// Slips in the texts' accounts of S-polynomials and of Buchberger's algorithm.

#include <gtest/gtest.h>

#include <algorithm>
#include <string_view>
#include <vector>

#include "groebner/buchberger/by_pairs.hpp"
#include "groebner/buchberger/cancellation.hpp"
#include "groebner/buchberger/s_criterion.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/text/print.hpp"
#include "groebner/text/read.hpp"

namespace groebner {
namespace {

Polynomial p(std::string_view text) { return read_polynomial(make_ring("x, y", "grlex"), text); }

Polynomial fraction_free(const Polynomial& f, const Polynomial& g) {
  return s_polynomial(f, g, Convention::fraction_free);
}

// @checks{two-term-cancellation}
// @erratum{eu p. 96, misprint} In case (iii-b), the part of $h = pf + qg$ in which the leading terms cancel
// is printed as $LT(p)f − LT(q)g$. The sign is a plus, as on the next page.
TEST(BuchbergerErrata, TheCancellingPartIsASum) {
  const Polynomial f = p("x + 1");
  const Polynomial g = p("y + 1");
  const Polynomial a = p("y + 2");
  const Polynomial b = p("-x + 3");
  const Polynomial rest = theory::tail(a) * f + theory::tail(b) * g;
  EXPECT_NE(a * f + b * g, leading_term(a) * f - leading_term(b) * g + rest);
  EXPECT_EQ(a * f + b * g, leading_term(a) * f + leading_term(b) * g + rest);
}

// @checks{cancellation}
// @erratum{eu 3.26, gap} The induction goes on with the term $(1 − λ)a₂$, which is zero if the first two
// leading terms already cancel. The hypothesis on multidegrees then fails for it: leave that
// summand out, and allow $c₂ = 0$.
TEST(BuchbergerErrata, TheInductionMayBeHandedAZero) {
  const Polynomials f{p("x + 1"), p("x + 2"), p("x + y"), p("x - y")};
  const Term one = leading_term(p("1"));
  const Term lambda = -leading_term(f[0]) / (-one * leading_term(f[1]));
  EXPECT_EQ(p("1") - lambda * p("1"), p("0"));
  const std::vector<Term> c = theory::cancellation({one, -one, one, -one}, f);
  EXPECT_TRUE(c.at(1).coefficient.is_zero());
  EXPECT_EQ(f[0] - f[1] + f[2] - f[3],
            c.at(0) * s_polynomial(f[0], f[1]) + c.at(2) * s_polynomial(f[2], f[3]));
}

// @checks{buchberger-queue}
// @erratum{ja 4.9, misprint} The proof says that the leading monomials of the normal forms found so far lie
// in the current basis. It is the normal forms themselves that do, and that is all the proof needs.
TEST(BuchbergerErrata, TheNormalFormsJoinTheBasisNotTheirLeadingMonomials) {
  const Polynomials generators{p("x^2 + y"), p("x^2 + x")};
  const Polynomial r = remainder(s_polynomial(generators[0], generators[1]), generators);
  const Polynomials basis = buchberger_queue(generators);
  EXPECT_EQ(std::ranges::count(basis, leading_monomial(r) * p("1")), 0);
  EXPECT_EQ(std::ranges::count(basis, r), 1);
}

// @checks{s-polynomial}
// @erratum{es 4.4.15, gap} The definition multiplies each polynomial by the other's leading
// coefficient, but the proofs of 4.4.16 and 4.4.17 divide each by its own. The two forms differ by
// the product of those coefficients, so both results hold for either.
TEST(BuchbergerErrata, TheProofsUseAnotherSPolynomialThanTheDefinition) {
  const Polynomial f = p("2x + 1");
  const Polynomial g = p("3x + y");
  EXPECT_NE(fraction_free(f, g), monic(f) - monic(g));
  EXPECT_EQ(fraction_free(f, g), p("6") * (monic(f) - monic(g)));
}

// @checks{constant-cancellation}
// @erratum{es 4.4.16, misprint} The hypothesis is printed as $exp f ≤ exp fᵢ$, which always holds. It must be
// strict: otherwise, with $s = 1$, it would make $f₁$ a multiple of its S-polynomial with itself,
// $0$.
TEST(BuchbergerErrata, CancellationNeedsAStrictInequality) {
  const Polynomial f1 = p("x + 1");
  const Polynomial f2 = p("x + y");
  const Scalar one = f1.ring().field().one();
  ASSERT_EQ(leading_monomial(f1 + f2), leading_monomial(f1));
  EXPECT_EQ(fraction_free(f1, f1), p("0"));
  EXPECT_NE(monic(f1 + f2), monic(fraction_free(f1, f2)));
  const Scalar c = theory::constant_cancellation({one, -one}, {f1, f2}).at(0);
  EXPECT_EQ(f1 - f2, c * fraction_free(f1, f2));
}

// @checks{s-criterion}
// @erratum{es 4.4.17, misprint} The proof writes $exp(hᵢfᵢ) = exp(hᵢ) exp(fᵢ)$. Exponents add: it is
// $exp(hᵢ) + exp(fᵢ)$, as further down in the same proof.
TEST(BuchbergerErrata, TheExponentOfAProductIsASum) {
  const Monomial h = leading_monomial(p("x^2 + 1"));
  const Monomial f = leading_monomial(p("x^3 + y"));
  const Monomial product = leading_monomial(p("x^2 + 1") * p("x^3 + y"));
  EXPECT_NE(product[0], h[0] * f[0]);
  EXPECT_EQ(product[0], h[0] + f[0]);
}

// @checks{s-polynomial}
// @erratum{es 4.4.19, wrong value} The S-polynomial of $f₁$ and $f₅$ is printed as $x⁴ − 2xy³$. It is
// $x⁴ − 4xy³$; the remainder is $0$ either way.
TEST(BuchbergerErrata, ACoefficientInTheFifthSPolynomial) {
  const Polynomial f1 = p("x^3 - 2xy");
  const Polynomial f5 = p("2y^2 - x");
  EXPECT_EQ(fraction_free(f1, f5), p("2y^2") * f1 - p("x^3") * f5);
  EXPECT_NE(monic(fraction_free(f1, f5)), p("x^4 - 2xy^3"));
  EXPECT_EQ(fraction_free(f1, f5), p("x^4 - 4xy^3"));
}

// @checks{s-polynomial}
// @erratum{es 4.4.19, wrong value} The S-polynomial of $f₂$ and $f₄$ is printed as $2yf₂ − xf₄ = −4y³ + 2xy$,
// with a factor $y$ too many. It is $2f₂ − xf₄ = −4y² + 2x$; the remainder is $0$ either way.
TEST(BuchbergerErrata, AFactorTooManyInTheSixthSPolynomial) {
  const Polynomial f2 = p("x^2y - 2y^2 + x");
  const Polynomial f4 = p("2xy");
  EXPECT_NE(p("2y") * f2 - p("x") * f4, p("-4y^3 + 2xy"));
  EXPECT_EQ(p("y") * fraction_free(f2, f4), p("-4y^3 + 2xy"));
  EXPECT_EQ(fraction_free(f2, f4), p("2") * f2 - p("x") * f4);
  EXPECT_EQ(fraction_free(f2, f4), p("-4y^2 + 2x"));
}

// @checks{s-criterion}
// @erratum{es 4.4.19, misprint} The last sentence calls the five polynomials a Gröbner basis for lex. They
// are one for grlex, the order of the example; under lex they miss the leading term $y³$.
TEST(BuchbergerErrata, TheBasisFoundIsForGrlex) {
  const std::string_view five = "x^3 - 2xy, x^2y - 2y^2 + x, -x^2, 2xy, 2y^2 - x";
  const Polynomials under_lex = read_polynomials(make_ring("x, y", "lex"), five);
  EXPECT_FALSE(is_groebner_basis(under_lex));
  EXPECT_EQ(leading_monomial(s_polynomial(under_lex[3], under_lex[4])), (Monomial{0, 3}));
  EXPECT_TRUE(is_groebner_basis(read_polynomials(make_ring("x, y", "grlex"), five)));
}

}  // namespace
}  // namespace groebner
