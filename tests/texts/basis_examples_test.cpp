// Leading ideals and Gröbner bases: the texts' examples, their slips, and dropped hypotheses.

#include <gtest/gtest.h>

#include "groebner/algebra/error.hpp"
#include "groebner/basis/groebner_basis.hpp"
#include "groebner/basis/hilbert.hpp"
#include "groebner/basis/leading_ideal.hpp"
#include "groebner/basis/noetherian.hpp"
#include "groebner/basis/quotient.hpp"
#include "groebner/basis/unique_remainder.hpp"
#include "groebner/buchberger/s_criterion.hpp"
#include "groebner/division/rewriting.hpp"
#include "groebner/ideal/ideal.hpp"
#include "groebner/order/leading_term.hpp"
#include "support/in_ring.hpp"

namespace groebner::theory {
namespace {

// @checks{leading-ideal, basis-by-divisibility}
// @replays{eu 3.19}
TEST(BasisExamples, CancellationHidesTheLeadingTermX) {
  for (const char* order : {"lex", "grlex", "grevlex"}) {
    const InRing r("X, Y", order);
    const Polynomials f = r.list("X*Y + 1, Y^2 - 1");
    EXPECT_EQ(leading_monomials(f), leading_monomials(r.list("X*Y, Y^2")));
    const Polynomial member = r("Y") * f[0] - r("X") * f[1];
    EXPECT_EQ(member, r("X + Y"));
    EXPECT_TRUE(Ideal(r.ring, f).leading_ideal().contains(r("X")));
    EXPECT_FALSE(leading_ideal(r.ring, f).contains(r("X")));
    EXPECT_EQ(first_undivided_member(f, {f[0], f[1], member}), member);
  }
}

// @checks{leading-ideal, basis-by-divisibility}
// @replays{hr 2.4.2}
TEST(BasisExamples, CancellationHidesTheLeadingTermXSquared) {
  const InRing r("x, y", "grlex");
  const Polynomials f = r.list("x^3 - 2*x*y, x^2*y - 2*y^2 + x");
  EXPECT_EQ(r("x") * f[1] - r("y") * f[0], r("x^2"));
  EXPECT_EQ(leading_monomials(f), leading_monomials(r.list("x^3, x^2*y")));
  EXPECT_TRUE(Ideal(r.ring, f).leading_ideal().contains(r("x^2")));
  EXPECT_FALSE(leading_ideal(r.ring, f).contains(r("x^2")));
}

// @checks{groebner-basis}
// @replays{ja 3.7}
TEST(BasisExamples, OneIsABasisOfTheRingAndMayBeJoinedByAnyMember) {
  const InRing r("x, y", "lex");
  const GivenIdeal whole_ring = vanishing_ideal(r.ring, {});
  EXPECT_TRUE(is_basis_of(r.list("1"), whole_ring));
  EXPECT_TRUE(is_basis_of(r.list("1, x*y - 2"), whole_ring));
  EXPECT_FALSE(is_basis_of(r.list("x, x + 1"), whole_ring));
}

// @checks{ascending-chain}
// @replays{hr 2.4.7, hr chain-example}
// @erratum{hr before 2.4.7, misprint} The ideal $⟨x₁, …, xₙ, f⟩$ is said to stay $⟨x₁, …, xₙ⟩$ if
// $f ∈ k[x₁, …, xₙ]$. The condition meant is $f ∈ ⟨x₁, …, xₙ⟩$, as the next sentence shows.
TEST(BasisErrata, TheChainOfTheVariablesHasRoomForOneMoreStep) {
  const InRing r("x, y, z", "lex");
  const Ideal origin(r.ring, r.list("x, y, z"));
  EXPECT_EQ(Ideal(r.ring, r.list("x, y, z, x*y + z")), origin);
  EXPECT_NE(Ideal(r.ring, r.list("x, y, z, x*y + 2")), origin);

  const Polynomials f = r.list("x, y, z, x*y + z, x*y + 2, y^5");
  const auto chain = [&](std::size_t i, const Polynomial& g) {
    return Ideal(r.ring, {f.begin(), f.begin() + static_cast<std::ptrdiff_t>(i) + 1}).contains(g);
  };
  EXPECT_EQ(end_of_growth(chain, origin.generators()), 2);
  EXPECT_EQ(end_of_growth(chain, r.list("1")), 4);
}

// @checks{leading-ideal-is-monomial}
// @erratum{ja 3.2, gap} The leading exponents of any ideal are said to form a monoideal. The ideal must
// not be zero: a monoideal is not empty, and $\{0\}$ has no leading exponent.
TEST(BasisErrata, TheZeroIdealHasNoLeadingExponent) {
  const InRing r("x, y", "lex");
  EXPECT_TRUE(Ideal(r.ring, r.list("0")).leading_ideal().corners().empty());
  EXPECT_EQ(member_led_by({1, 1}, r.list("0")), std::nullopt);
  EXPECT_EQ(member_led_by({1, 1}, r.list("x + 1")), r("x*y + y"));
}

// @checks{members-reduce-to-zero}
// @erratum{ja 3.11, gap} The proof takes any $h$ to which $f$ reduces, and concludes that $h = 0$. It
// needs $h$ to be a normal form of $f$, as its last sentence assumes.
TEST(BasisErrata, AMemberIsZeroOnlyAtTheEndOfItsRewriting) {
  const InRing r("x", "lex");
  const Polynomials basis = r.list("x - 1");
  EXPECT_EQ(one_step_reductions(r("x^2 - 1"), basis).at(0).result, r("x - 1"));
  EXPECT_EQ(normal_forms(r("x^2 - 1"), basis), r.list("0"));
}

// hr remarks on this after 2.5.1, but prints no example.
// @checks{unique-remainder}
TEST(BasisExamples, TheQuotientsStillDependOnTheOrderOfTheDivisors) {
  const InRing r("x, y, z", "lex");
  ASSERT_TRUE(is_groebner_basis(r.list("x + z, y - z")));
  const Division one = divide(r("x*y"), r.list("x + z, y - z"));
  const Division other = divide(r("x*y"), r.list("y - z, x + z"));
  EXPECT_EQ(one.quotients, r.list("y, -z"));
  EXPECT_EQ(other.quotients, r.list("x, z"));
  EXPECT_EQ(one.remainder, other.remainder);
}

// @checks{unique-remainder, unique-normal-form, ideal-membership, basis-generates}
TEST(BasisHypotheses, MereGeneratorsKeepNoneOfThePromises) {
  const InRing r("x, y", "lex");
  const Polynomials f = r.list("x*y - 1, y^2 - 1");
  EXPECT_EQ(first_disagreement(f, {f[1], f[0]}, r.list("x*y, x*y^2")), r("x*y^2"));
  const Ambiguity found = find_ambiguity(r.list("y, -x"), f).value();
  EXPECT_EQ(found.start, r("x*y^2 - y"));
  EXPECT_EQ(normal_forms(found.start, f).value().size(), 2);
  EXPECT_TRUE(Ideal(r.ring, f).contains(r("x - y")));
  EXPECT_FALSE(is_member_by_basis(r("x - y"), f));
  EXPECT_THROW(cofactors_in_basis(r("x - y"), f), InputError);
}

// @checks{remainder-across-bases}
TEST(BasisHypotheses, AnotherOrderGivesAnotherRemainder) {
  const InRing x_first("x, y", "lex");
  const InRing y_first("y, x", "lex");
  EXPECT_EQ(remainder(x_first("x"), x_first.list("x - y")), x_first("y"));
  EXPECT_EQ(remainder(y_first("x"), y_first.list("x - y")), y_first("x"));
}

// @checks{hilbert-basis}
TEST(BasisHypotheses, APointNeedsAllItsCoordinates) {
  const InRing r("x, y", "lex");
  const Scalar one = r.ring.field().one();
  EXPECT_THROW(vanishing_ideal(r.ring, {{one}}), InputError);
  EXPECT_EQ(finite_generation(vanishing_ideal(r.ring, {{one, -one}})).generators,
            r.list("y + 1, x - 1"));
}

}  // namespace
}  // namespace groebner::theory
