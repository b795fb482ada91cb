// The texts' examples of monomial ideals, and the edges of the theory.

#include <gtest/gtest.h>

#include "groebner/algebra/error.hpp"
#include "groebner/division/remainders.hpp"
#include "groebner/monomial/dickson.hpp"
#include "groebner/monomial/membership.hpp"
#include "groebner/monomial/minimal_generators.hpp"
#include "groebner/monomial/standard_monomials.hpp"
#include "groebner/monomial/well_ordering.hpp"
#include "groebner/order/named_orders.hpp"
#include "groebner/text/print.hpp"
#include "groebner/text/read.hpp"

namespace groebner {
namespace {

using namespace theory;

Polynomial poly(std::string_view text) { return read_polynomial(make_ring("x, y"), text); }

// @checks{termwise-membership} @replays{eu 3.16}
TEST(MonomialTexts, OnePolynomialIsInAndOneIsOut) {
  const Monomials generators{{3, 0}, {0, 3}};
  EXPECT_FALSE(termwise_cofactors(poly("x^4 + 2x^2y^2 + y^4"), generators).has_value());
  EXPECT_FALSE(as_generator_multiple({2, 2}, generators).has_value());
  EXPECT_EQ(termwise_cofactors(poly("x^4 - x^3y + xy^3"), generators),
            (Polynomials{poly("x - y"), poly("x")}));
}

// @checks{monomial-ideal, minimal-generators} @replays{hr 2.3.1}
TEST(MonomialTexts, ThreeGeneratorsWithOneCorner) {
  EXPECT_EQ(MonomialIdeal(2, {{4, 1}, {2, 3}, {1, 1}}).corners(), (Monomials{{1, 1}}));
}

// @checks{monomial-ideal, termwise-membership}
// @erratum{hr 2.3.1, gap} The definition asks that $I$ contain all sums of multiples of the monomials.
// It must consist of them: $⟨x + y, x²⟩$ contains all multiples of $x²$, and is no monomial ideal.
TEST(MonomialTexts, ErratumContainsForConsistsOf) {
  const Polynomials basis{poly("x + y"), poly("y^2")};  // a Gröbner basis of ⟨x + y, x²⟩
  EXPECT_TRUE(remainder(poly("x^2"), basis).is_zero());
  EXPECT_TRUE(remainder(poly("x + y"), basis).is_zero());
  EXPECT_FALSE(remainder(poly("x"), basis).is_zero());  // so Lemma 2.3.3 would fail
  EXPECT_FALSE(MonomialIdeal(2, {{2, 0}}).contains(poly("x + y")));
}

// @checks{minimal-generators}
// @erratum{es 4.4.7, misprint} The first claim takes a monomial ideal $J$, and then speaks of the minimal
// monomial generators of $I$. It should read $J$, as in the proof: $⟨x + y⟩$ has no such
// generators.
TEST(MonomialTexts, ErratumOnlyAMonomialIdealHasMonomialGenerators) {
  // Monomials that generate ⟨x + y⟩ would include a divisor of x, and so put x in the ideal.
  EXPECT_FALSE(principal_cofactor(poly("x"), poly("x + y")).has_value());
  const Monomials generators{{4, 1}, {2, 3}, {1, 1}};
  EXPECT_EQ(minimal_generators(generated_monoideal(listed_set(2, generators))),
            (Monomials{{1, 1}}));
}

// @checks{well-ordering}
// @erratum{eu 3.5, gap} The proof takes a least element from each of the sets $S₀, …, Sₖ₋₁$. Some may be
// empty, as both are for $S = \{Y²\}$; these are passed over, and the proof stands.
TEST(MonomialTexts, ErratumASliceMayBeEmpty) {
  const MonomialOrder order = lex(2);
  const Greater greater = [&](const Monomial& a, const Monomial& b) { return order.greater(a, b); };
  const Monomial y_squared{0, 2};
  const MonomialSet set = listed_set(2, Monomials(1, y_squared));
  EXPECT_FALSE(set.find(Box{unbounded, 1}).has_value());  // nothing at the heights 0 and 1
  EXPECT_TRUE(least_of_set(set, greater) == y_squared);
}

// @checks{termwise-membership, monomial-ideal-equality}
TEST(MonomialTexts, OtherIdealsAreNotKnownByTheirMonomials) {
  EXPECT_FALSE(principal_cofactor(poly("x + y"), poly("x - y")).has_value());
  for (const char* monomial : {"1", "x", "y", "xy", "x^3y^2"}) {
    EXPECT_FALSE(principal_cofactor(poly(monomial), poly("x + y")).has_value());
    EXPECT_FALSE(principal_cofactor(poly(monomial), poly("x - y")).has_value());
  }
}

// @checks{dickson, minimal-generators}
TEST(MonomialTexts, ThePointsAboveAHyperbola) {
  const Monoideal above{2, [](const Box& box) { return std::uint64_t{box[0]} * box[1] >= 6; }};
  EXPECT_EQ(dickson(shadow(above)), (Monomials{{1}}));
  EXPECT_EQ(dickson(above), (Monomials{{6, 1}, {3, 2}, {2, 3}, {2, 4}, {2, 5}, {1, 6}}));
  EXPECT_EQ(minimal_generators(above), (Monomials{{6, 1}, {3, 2}, {2, 3}, {1, 6}}));
}

// @checks{monoideal-union, monoideal-slices, dickson-subset}
TEST(MonomialTexts, EmptySetsAndMixedDimensions) {
  const Monoideal point = generated_monoideal(listed_set(0, {Monomial::one(0)}));
  const Monoideal line = generated_monoideal(listed_set(1, {{2}}));
  EXPECT_TRUE(dickson_subset(listed_set(3, {})).empty());
  EXPECT_THROW(monoideal_union({}), InputError);
  EXPECT_THROW(monoideal_union({point, line}), InputError);
  EXPECT_THROW(shadow(point), InputError);
  EXPECT_THROW(listed_set(2, {{1}}), InputError);
}

// @checks{standard-monomials}
TEST(MonomialTexts, StandardMonomialsAreCountedWhenTooManyToList) {
  const MonomialIdeal ideal(2, {{1'000'000, 0}, {0, 1'000'000}});
  EXPECT_EQ(count_standard_monomials(ideal), Integer(1'000'000'000'000));
  EXPECT_THROW(standard_monomials(ideal), LimitError);
}

}  // namespace
}  // namespace groebner
