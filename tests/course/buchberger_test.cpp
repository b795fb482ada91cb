// What goes wrong in the chapter on Buchberger's algorithm when a hypothesis is dropped.

#include <gtest/gtest.h>

#include <string_view>

#include "groebner/algebra/error.hpp"
#include "groebner/buchberger/cancellation.hpp"
#include "groebner/buchberger/completion.hpp"
#include "groebner/buchberger/criteria.hpp"
#include "groebner/buchberger/gebauer_moeller.hpp"
#include "groebner/buchberger/kept_pairs.hpp"
#include "groebner/buchberger/representation.hpp"
#include "groebner/buchberger/s_criterion.hpp"
#include "groebner/buchberger/syzygy.hpp"
#include "groebner/buchberger/working_list.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/text/print.hpp"
#include "groebner/text/read.hpp"

namespace groebner {
namespace {

Polynomials list(std::string_view text) {
  return read_polynomials(make_ring("x, y, z", "grlex"), text);
}

Term term(std::string_view text) { return leading_term(list(text).at(0)); }

// @checks{two-term-cancellation, cancellation, syzygy-decomposition}
TEST(CancellationHypotheses, TheLeadingTermsMustMeetAndCancel) {
  const Polynomials f = list("x + 1, y + 1");
  EXPECT_THROW(theory::two_term_cancellation(term("y"), f[0], term("x"), f[1]), InputError);
  EXPECT_THROW(theory::cancellation({term("1"), term("-1")}, f), InputError);
  EXPECT_THROW(theory::cancellation({term("y")}, f), InputError);
  EXPECT_THROW(theory::syzygy_decomposition(list("y + 1, -x"), f), InputError);
}

// @checks{representation, lcm-criterion}
TEST(LcmCriterionHypotheses, TheDefinitionOfTheSPolynomialIsNoLcmRepresentation) {
  const Polynomials f = list("x^3 - 2xy, x^2y - 2y^2 + x");
  const auto definition = [&](Pair pair) { return theory::s_syzygy(pair, f); };
  const Polynomials h = definition({0, 1});
  EXPECT_EQ(theory::top_monomial(h, f), theory::pair_lcm({0, 1}, f));
  EXPECT_FALSE(theory::is_lcm_representation(h, {0, 1}, f));
  EXPECT_THROW(theory::lower_to_standard(h, f, definition), InputError);
  EXPECT_THROW(theory::lower_by_division(h, f), InputError);
}

// @checks{standard-representation}
TEST(RepresentationHypotheses, AStandardOneDoesNotMakeTheRemainderZero) {
  const Polynomials divisors = list("xy + 1, y^2 - 1");
  const Polynomial f = list("xy^2 - x").at(0);
  EXPECT_TRUE(theory::is_standard_representation(list("0, x"), f, divisors));
  EXPECT_FALSE(remainder(f, divisors).is_zero());
}

// @checks{s-criterion}
TEST(SCriterionHypotheses, NeighbouringPairsAreNotEnough) {
  EXPECT_EQ(first_failing_pair(list("x^2, z, x^2 + y")).value().pair, (Pair{0, 2}));
}

// @checks{buchberger-step}
TEST(BuchbergerStepHypotheses, TheRemainderMustJoinTheList) {
  const Polynomials f = list("x^2, x^2 + y");
  const PairDivided step = detail::divide_pair({0, 1}, f, f, Convention::monic);
  EXPECT_THROW(theory::representation_after(step, f), InputError);
  EXPECT_EQ(theory::representation_after(step, list("x^2, x^2 + y, 2y")), list("0, 0, -1/2"));
}

// @checks{coprime-criterion}
TEST(CoprimeCriterionHypotheses, ItIsTheLeadingMonomialsThatMustBeCoprime) {
  const Polynomials f = list("xy + 1, xz + 1");  // these have no common factor
  EXPECT_FALSE(is_groebner_basis(f));
  EXPECT_THROW(theory::coprime_representation({0, 1}, f), InputError);
}

// @checks{coprime-criterion, lcm-representation}
TEST(CoprimeCriterionHypotheses, ItPromisesNoZeroRemainderInALongerList) {
  const Polynomials f = list("x + z, x + 1, y + 1");
  EXPECT_TRUE(theory::is_lcm_representation(theory::coprime_representation({1, 2}, f), {1, 2}, f));
  EXPECT_FALSE(theory::lcm_representation({1, 2}, f));
}

// @checks{chain-criterion}
TEST(ChainCriterionHypotheses, TheMiddleElementMustDivideTheLcm) {
  const Polynomials f = list("x^2, x^2 + y, z");  // both links through z are coprime
  const auto coprime = [&](Pair pair) { return theory::coprime_representation(pair, f); };
  EXPECT_FALSE(is_groebner_basis(f));
  EXPECT_THROW(theory::chain_representation({0, 1}, 2, f, coprime), InputError);
}

// @checks{gebauer-moeller, pair-update}
TEST(GebauerMoellerHypotheses, ThreePairsMayNotVouchForEachOther) {
  const Monomials leads = leading_monomials(list("xy, xz, yz"));  // each divides the others' lcm
  EXPECT_EQ(theory::unreached_pair(leads, {{0, 1}}), (Pair{0, 2}));
  const std::vector<Pair> kept = theory::kept_pairs(leads);
  EXPECT_EQ(kept, (std::vector<Pair>{{0, 1}, {0, 2}}));
  EXPECT_FALSE(theory::unreached_pair(leads, kept));
}

// @checks{gebauer-moeller, pair-update}
TEST(GebauerMoellerHypotheses, AnOldPairStaysIfALinkHasTheSameLcm) {
  const Monomials leads = leading_monomials(list("x^2y, y^2, xy^2"));
  EXPECT_EQ(theory::kept_pairs(leads), (std::vector<Pair>{{0, 1}, {1, 2}}));
  EXPECT_EQ(theory::unreached_pair(leads, {{1, 2}}), (Pair{0, 1}));
}

// @checks{pair-update}
TEST(PairUpdate, ANewElementBridgesAnOldPairAndRetiresItsMultiples) {
  detail::PairBook book;
  for (const Monomial& m : leading_monomials(list("x^2y, xy^2, xy"))) detail::update(book, m);
  ASSERT_EQ(book.pending.size(), 2U);
  EXPECT_EQ(book.pending[0].pair, (Pair{0, 2}));
  EXPECT_EQ(book.pending[1].pair, (Pair{1, 2}));
  EXPECT_EQ(book.successor, (std::vector<std::optional<std::size_t>>{2, 2, std::nullopt}));
}

}  // namespace
}  // namespace groebner
