// Minimal and reduced bases: the texts' examples, their slips, and dropped hypotheses.

#include <gtest/gtest.h>

#include <string>

#include "groebner/algebra/combination.hpp"
#include "groebner/basis/leading_ideal.hpp"
#include "groebner/buchberger/by_pairs.hpp"
#include "groebner/buchberger/s_criterion.hpp"
#include "groebner/ideal/ideal.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/reduced/decisions.hpp"
#include "groebner/reduced/invariants.hpp"
#include "groebner/reduced/minimal_basis.hpp"
#include "groebner/reduced/reduced_basis.hpp"
#include "support/in_ring.hpp"

namespace groebner::theory {
namespace {

// The remainder of each element on division by the others, and nothing more.
Polynomials remainders_by_the_others(const Polynomials& list) {
  Polynomials remainders;
  for (const Polynomial& g : list) {
    Polynomials others = list;
    std::erase(others, g);
    remainders.push_back(remainder(g, others));
  }
  return remainders;
}

// @checks{redundant-element, minimal-by-divisibility, minimal-size}
// @replays{eu 3.32, eu 3.34, eu 3.35}
TEST(ReducedExamples, TheTwistedCubicNeedsFourElementsOrTwo) {
  const InRing r("X, Y, Z", "lex");
  const Polynomials basis = r.list("-X^2 + Y, -X^3 + Z, -X*Y + Z, X*Z - Y^2, Y^3 - Z^2");
  EXPECT_EQ(first_redundant_element(basis).value().index, 1);
  EXPECT_EQ(first_redundant_element(basis).value().divisor, 0);
  const Polynomials minimal = r.list("-X^2 + Y, -X*Y + Z, X*Z - Y^2, Y^3 - Z^2");
  EXPECT_EQ(minimal_basis(basis), minimal);
  EXPECT_TRUE(is_minimal_basis(minimal));
  EXPECT_EQ(elements_to_spare(minimal, basis), r.list("-X^3 + Z"));
  EXPECT_TRUE(is_minimal_basis(InRing("Z, Y, X", "lex").list("Y - X^2, Z - X^3")));
}

// @checks{same-leading-monomials, reduced-basis}
// @replays{eu 3.36, eu 3.38}
TEST(ReducedExamples, AMinimalBasisNeedNotBeReduced) {
  const InRing r("Z, Y, X", "lex");
  const Polynomials first = r.list("Y - X^2, Z - X^3");
  const Polynomials second = r.list("Y - X^2, Z - X*Y");
  EXPECT_EQ(first[1] - r("X") * first[0], second[1]);
  EXPECT_TRUE(inherits_from_basis(second, first));
  EXPECT_TRUE(is_minimal_basis(second));
  EXPECT_TRUE(is_reduced_basis(first));
  EXPECT_FALSE(is_reduced_basis(second));
  const UnreducedTerm fault = first_unreduced_term(second).value();
  EXPECT_EQ(Polynomial(r.ring, fault.term), r("-X*Y"));
  EXPECT_EQ(fault.index, 1);
  EXPECT_EQ(fault.divisor, 0);
}

// @checks{interreduction}
// @replays{eu 3.41}
TEST(ReducedExamples, ATermIsDividedAwayAndNotStruckOut) {
  const InRing r("Z, Y, X", "lex");
  const Polynomials minimal = r.list("Y - X^2, Z - X*Y");
  EXPECT_EQ(remainders_by_the_others(minimal), r.list("Y - X^2, Z - X^3"));
  EXPECT_EQ(interreduce_at_once(minimal), r.list("Y - X^2, Z - X^3"));
  EXPECT_EQ(remainder(r("Z"), minimal), r("X^3"));
  EXPECT_FALSE(inherits_from_basis(r.list("Y - X^2, Z"), minimal));
}

// @checks{minimal-basis, minimal-exists, reduced-basis}
// @replays{hr 2.6.4, hr 2.6.5}
TEST(ReducedExamples, OneOfAFamilyOfMinimalBasesIsReduced) {
  const InRing r("x, y", "grlex");
  const Polynomials f = r.list("x^3 - 2*x*y, x^2*y - 2*y^2 + x, -x^2, -2*x*y, -2*y^2 + x");
  const auto lead = [&](std::size_t i) { return Polynomial(r.ring, leading_term(f[i])); };
  EXPECT_EQ(lead(0), r("-x") * lead(2));
  EXPECT_EQ(lead(1), r("-1/2*x") * lead(3));
  EXPECT_EQ(minimal_basis(f), Polynomials(f.begin() + 2, f.end()));
  EXPECT_EQ((Polynomials{monic(f[2]), monic(f[3]), monic(f[4])}), r.list("x^2, x*y, y^2 - 1/2*x"));
  for (const std::string a : {"0", "1", "-3", "2/7"}) {
    const Polynomials family = r.list("x^2 + (" + a + ")*x*y, x*y, y^2 - 1/2*x");
    EXPECT_TRUE(generate_the_same_ideal(family, f));
    EXPECT_TRUE(is_minimal_basis(family));
    EXPECT_EQ(is_reduced_basis(family), a == "0");
  }
}

// @checks{irredundant-generators}
// @replays{es 4.4.8}
TEST(ReducedExamples, OneIdealHasIrredundantGeneratorsOfTwoLengths) {
  const InRing r("x", "lex");
  const Field& k = r.ring.field();
  EXPECT_EQ(irredundant_generators(r.ring, {k.zero()}), r.list("x"));
  EXPECT_EQ(irredundant_generators(r.ring, {k.zero(), -k.one()}), r.list("x + x^2, x^2"));
  EXPECT_TRUE(generate_the_same_ideal(r.list("x"), r.list("x + x^2, x^2")));
  EXPECT_FALSE(generate_the_same_ideal(r.list("x"), r.list("x + x^2")));
  EXPECT_FALSE(generate_the_same_ideal(r.list("x"), r.list("x^2")));
}

// @checks{minimal-exists, interreduction}
// @replays{es 4.4.21}
TEST(ReducedExamples, DroppingAndScalingCanBeEnough) {
  const InRing r("x, y", "grlex");
  const Polynomials f = r.list("x^3 - 2*x*y, x^2*y - 2*y^2 + x, -x^2, 2*x*y, 2*y^2 - x");
  EXPECT_TRUE(is_groebner_basis(f));
  EXPECT_FALSE(is_minimal_basis(f));
  EXPECT_EQ(minimal_basis_in_one_pass(f), r.list("-x^2, 2*x*y, 2*y^2 - x"));
  const Polynomials g = r.list("x^2, x*y, y^2 - 1/2*x");
  EXPECT_EQ((Polynomials{monic(f[2]), monic(f[3]), monic(f[4])}), g);
  EXPECT_FALSE(leading_ideal(r.ring, {g[0], g[1]}).contains(r("-1/2*x")));
  EXPECT_TRUE(is_reduced_basis(g));
}

// @checks{interreduction, reduced-basis-unique}
// @replays{es 4.4.22}
TEST(ReducedExamples, FromTwoGeneratorsToTheReducedBasis) {
  const InRing r("x, y", "lex");
  const Polynomials f = r.list("x^3, x^2*y - y^3, x*y^3, -y^5");
  EXPECT_EQ(buchberger_sweep({f[0], f[1]}), f);
  EXPECT_TRUE(is_minimal_basis(f));
  const Polynomials g = r.list("x^3, x^2*y - y^3, x*y^3, y^5");
  EXPECT_EQ(remainders_by_the_others(g), g);
  EXPECT_EQ(reduced_basis(f), g);
}

// @checks{redundant-element, reduced-basis}
// @replays{ja s4.2-example-1, ja s4.2-example-2}
TEST(ReducedExamples, BothRunsEndInAReducedBasisOnceElementsAreDropped) {
  const InRing plane("x1, x2", "lex");
  EXPECT_EQ(minimal_basis(plane.list("x1^2, x1^2 + x2, x2")), plane.list("x1^2, x2"));
  EXPECT_TRUE(is_reduced_basis(plane.list("x1^2, x2")));

  const InRing r("t, x, y", "lex");
  const std::string kept = "t*x + t - y, t*y + x - 1, x^2 + y^2 - 1";
  EXPECT_EQ(minimal_basis(r.list("t^2*x + t^2 + x - 1, t^2*y - 2*t + y, " + kept)), r.list(kept));
  EXPECT_TRUE(is_reduced_basis(r.list(kept)));
}

// @checks{membership-cofactors, ideal-membership}
// @replays{pl membership-example}
TEST(ReducedExamples, MembershipComesWithQuotients) {
  const InRing r("x, y, z", "grlex");
  const Polynomials generators = r.list("x*z - y^2, x^3 - z^2");
  const Polynomials basis = r.list("x*z - y^2, x^3 - z^2, x^2*y^2 - z^3, x*y^4 - z^4, y^6 - z^5");
  EXPECT_TRUE(std::ranges::is_permutation(Ideal(r.ring, generators).basis(), basis));
  const Polynomial f = r("-4*x^2*y^2*z^2 + y^6 + 3*z^5");
  EXPECT_EQ(divide(f, basis).quotients, r.list("-4*x*y^2*z - 4*y^4; 0; 0; 0; -3"));
  EXPECT_EQ(remainder(f, basis), r("0"));
  EXPECT_NE(remainder(f, generators), r("0"));
  EXPECT_EQ(combination(r.ring, cofactors_in_generators(f, generators).value(), generators), f);
}

constexpr const char* sphere_system = "x^2 + y^2 + z^2 - 1, x^2 + z^2 - y, x - z";

// The radicals are new variables, with s² = 5 and w² = s − 1. Whatever follows from that holds for
// all four choices of sign, provided that y and z take the same √5.
// @checks{reduced-basis-unique}
// @replays{pl solving-example}
TEST(ReducedExamples, ALexBasisSolvesThreeEquations) {
  const InRing r("x, y, z", "lex");
  EXPECT_EQ(Ideal(r.ring, r.list(sphere_system)).basis(),
            r.list("x - z, y - 2*z^2, z^4 + 1/2*z^2 - 1/4"));

  const InRing roots("x, y, z, w, s", "lex");
  const auto at = [&](const std::string& y) {
    return Ideal(roots.ring, roots.list("s^2 - 5, w^2 - s + 1, z - w/2, x - z, y - " + y));
  };
  const Ideal system(roots.ring, roots.list(sphere_system));
  EXPECT_EQ(system.element_not_in(at("(-1 + s)/2")), std::nullopt);
  EXPECT_NE(system.element_not_in(at("(-1 - s)/2")), std::nullopt);
}

// @checks{reduced-basis-unique}
// @erratum{pl solving-example, misprint} The roots $z$ are to be put into $g₂ = 0$ and $g₃ = 0$ to find $x$
// and $y$. These should be $g₁ = 0$ and $g₂ = 0$: $x$ occurs in $g₁$ alone.
TEST(ReducedErrata, OnlyTheFirstElementDeterminesX) {
  const InRing r("x, y, z", "lex");
  const Polynomials g = Ideal(r.ring, r.list(sphere_system)).basis();
  EXPECT_EQ(Ideal(r.ring, {g[1], g[2]}).normal_form(r("x")), r("x"));
  EXPECT_EQ(Ideal(r.ring, {g[0], g[1]}).normal_form(r("x")), r("z"));
  EXPECT_EQ(Ideal(r.ring, {g[0], g[1]}).normal_form(r("y")), r("2*z^2"));
}

// @checks{interreduction}
// @erratum{eu 3.40, gap} The remainders of the elements of a minimal basis are said to form the reduced
// basis. They do so once they are made monic, which eu 3.33 does not ask of a minimal basis: try
// $\{2X\}$.
TEST(ReducedErrata, TheRemaindersMustBeMadeMonic) {
  const InRing r("X", "lex");
  ASSERT_TRUE(is_minimal_basis(r.list("2*X")));
  EXPECT_FALSE(is_reduced_basis(remainders_by_the_others(r.list("2*X"))));
  EXPECT_TRUE(is_reduced_basis(interreduce_at_once(r.list("2*X"))));
}

// @checks{minimal-by-divisibility}
// @erratum{eu p. 105, misprint} One leading term is said to divide another if $G$ is not a Gröbner basis. The
// word "minimal" is missing: this holds if the Gröbner basis $G$ is not minimal.
TEST(ReducedErrata, RedundancyIsAFaultOfMinimalityOnly) {
  const InRing r("X, Y", "lex");
  EXPECT_FALSE(is_groebner_basis(r.list("X*Y + 1, Y^2 - 1")));
  EXPECT_FALSE(first_redundant_element(r.list("X*Y + 1, Y^2 - 1")));
  EXPECT_FALSE(is_minimal_basis(r.list("X*Y + 1, Y^2 - 1")));
  EXPECT_TRUE(is_groebner_basis(r.list("X*Y + 1, Y^2 - 1, X + Y")));
  EXPECT_TRUE(first_redundant_element(r.list("X*Y + 1, Y^2 - 1, X + Y")));
}

// @checks{minimal-exists}
// @erratum{es 4.4.6, misprint} From the second step on, $gᵢ$ is tested against a set that still holds $gᵢ$,
// so it is always dropped. It should be tested against the others, as $g₁$ is.
TEST(ReducedErrata, AnElementIsTestedAgainstTheOthers) {
  const InRing r("x, y", "lex");
  const Polynomials basis = r.list("x, y");
  EXPECT_FALSE(leading_ideal(r.ring, {basis[1]}).contains(basis[0]));  // g₁ stays
  EXPECT_TRUE(leading_ideal(r.ring, basis).contains(basis[1]));        // g₂ would go
  EXPECT_FALSE(generate_the_same_ideal({basis[0]}, basis));
  EXPECT_EQ(minimal_basis_in_one_pass(basis), basis);
}

// @checks{redundant-element, minimal-exists}
// @erratum{es 4.4.20, gap} Step 2 discards the elements whose initial form lies in the ideal of those of
// the others. They must go one at a time, as in 4.4.6, or two with the same initial form both go.
TEST(ReducedErrata, RedundantElementsAreNotDiscardedTogether) {
  const InRing r("x, y", "lex");
  const Polynomials basis = buchberger_sweep(r.list("x^2, x^2 + y"));
  Polynomials kept = basis;
  std::erase_if(kept, [&](const Polynomial& g) {
    Polynomials others = basis;
    std::erase(others, g);
    return leading_ideal(r.ring, others).contains(leading_monomial(g));
  });
  EXPECT_FALSE(generate_the_same_ideal(kept, basis));
  EXPECT_TRUE(generate_the_same_ideal(minimal_basis_in_one_pass(basis), basis));
}

// @checks{minimal-leading-monomials}
// @erratum{ja 3.19, misprint} The proof finds $gₖ ∈ F$, and concludes that $gₖ = g₁$. It should read
// $gₖ ∈ G$.
TEST(ReducedErrata, TheDivisorComesFromTheFirstBasis) {
  const InRing r("x, y", "lex");
  const Polynomials g = r.list("x, y");
  const Polynomials f = r.list("x + y, y");
  ASSERT_TRUE(is_minimal_basis(f) && generate_the_same_ideal(f, g));
  EXPECT_NE(f[first_divisor_of(leading_monomial(f[0]), f).value()], g[0]);
  EXPECT_EQ(g[first_divisor_of(leading_monomial(f[0]), g).value()], g[0]);
}

// @checks{redundant-element, minimal-exists}
TEST(ReducedHypotheses, RedundantElementsGoOneAtATimeAndOnlyFromAGroebnerBasis) {
  const InRing r("x, y", "lex");
  EXPECT_EQ(minimal_basis(r.list("x^2, x^2 + y, y")), r.list("x^2, y"));
  EXPECT_EQ(minimal_basis_in_one_pass(r.list("x^2, x^2 + y, y")), r.list("x^2 + y, y"));
  const Polynomials no_basis = r.list("x^2, x^2 + y");
  EXPECT_FALSE(generate_the_same_ideal(minimal_basis(no_basis), no_basis));
}

// @checks{interreduction}
TEST(ReducedHypotheses, ReducingAtOnceNeedsAMinimalBasis) {
  const InRing r("x, y", "lex");
  ASSERT_TRUE(is_groebner_basis(r.list("x, x + y, y")));
  EXPECT_EQ(remainders_by_the_others(r.list("x, x + y, y")), r.list("0; 0; y"));
}

// @checks{reduced-basis, ideal-equality}
TEST(ReducedHypotheses, TheZeroIdealHasTheEmptyBasis) {
  const InRing r("x", "lex");
  EXPECT_TRUE(is_reduced_basis({}));
  EXPECT_FALSE(is_reduced_basis(r.list("x; 0")));
  EXPECT_TRUE(reduced_basis_from_corners({}).empty());
  EXPECT_TRUE(generate_the_same_ideal({}, r.list("0")));
}

}  // namespace
}  // namespace groebner::theory
