// Buchberger's two criteria, and Gebauer and Möller's way to apply them.

#include <algorithm>

#include "buchberger/samples.hpp"
#include "groebner/basis/leading_ideal.hpp"
#include "groebner/buchberger/criteria.hpp"
#include "groebner/buchberger/gebauer_moeller.hpp"
#include "groebner/buchberger/kept_pairs.hpp"
#include "groebner/buchberger/representation.hpp"
#include "groebner/buchberger/syzygy.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner {
namespace {

using detail::CriticalPair;
using detail::PairBook;

// Low exponents in few variables make many lcms equal, which is where an update can go wrong.
Monomials crowded_monomials() {
  std::vector<Exponent> exponents(*gen::between(2, 4));
  Monomials monomials;
  for (std::size_t left = *gen::between(3, 9); left > 0; --left) {
    for (Exponent& exponent : exponents) exponent = static_cast<Exponent>(*gen::between(0, 2));
    monomials.emplace_back(exponents);
  }
  return monomials;
}

Pair take_any_pair(PairBook& book) {
  const auto place =
      book.pending.begin() + static_cast<std::ptrdiff_t>(*gen::index(book.pending.size()));
  const Pair pair = place->pair;
  book.pending.erase(place);
  return pair;
}

std::vector<Pair> with_pending(std::vector<Pair> pairs, const PairBook& book) {
  for (const CriticalPair& each : book.pending) pairs.push_back(each.pair);
  return pairs;
}

Polynomials not_retired(const Polynomials& list, const PairBook& book) {
  Polynomials active;
  for (std::size_t i = 0; i < list.size(); ++i) {
    if (!book.successor[i]) active.push_back(list[i]);
  }
  return active;
}

// @checks{coprime-criterion}
RC_GTEST_PROP(CoprimeCriterion, GivesAnLcmRepresentationAndABasis, ()) {
  const Polynomials list = *gen::nonzero_polynomials(*gen::ring(*gen::between(3, 4)), 2, 3);
  const Pair pair = random_pair(list.size());
  const Polynomials two{list[pair.first], list[pair.second]};
  RC_PRE(are_coprime(leading_monomial(two[0]), leading_monomial(two[1])));
  cover("the S-polynomial is zero", s_polynomial(two[0], two[1]).is_zero());
  RC_ASSERT(theory::is_lcm_representation(theory::coprime_representation(pair, list), pair, list));
  RC_ASSERT(oracle::is_basis(two));
}

// @checks{chain-criterion}
RC_GTEST_PROP(ChainCriterion, JoinsTwoLcmRepresentationsIntoAThird, ()) {
  const Polynomials list = groebner_basis(*gen::generators(*gen::ring()));
  const Pair pair = random_pair(list.size());
  const std::size_t via = *gen::index(list.size());
  RC_PRE(divides(leading_monomial(list[via]), theory::pair_lcm(pair, list)));
  cover("passes through a third element", via != pair.first && via != pair.second);
  const auto by_division = [&](Pair link) {
    return theory::lcm_representation(link, list).value();
  };
  const Polynomials h = theory::chain_representation(pair, via, list, by_division);
  RC_ASSERT(theory::is_lcm_representation(h, pair, list));
}

// @checks{chain-criterion}
RC_GTEST_PROP(ChainCriterion, IsAnIdentityBetweenSyzygies, ()) {
  const Polynomials list = *gen::nonzero_polynomials(*gen::ring(), 3, 3);
  const std::size_t via = *gen::index(3);
  const Pair pair{via == 0 ? 1U : 0U, via == 2 ? 1U : 2U};
  RC_PRE(divides(leading_monomial(list[via]), theory::pair_lcm(pair, list)));
  const auto syzygy = [&](Pair link) { return theory::s_syzygy(link, list); };
  RC_ASSERT(theory::chain_representation(pair, via, list, syzygy) == syzygy(pair));
}

// @checks{pair-update}
RC_GTEST_PROP(PairUpdate, GivesATrueReasonForEachPairThatItRulesOut, ()) {
  const Monomials leads = crowded_monomials();
  PairBook book;
  std::vector<Pair> skipped;
  const auto check_reason = [&](const Step& step) {
    const auto& [pair, via] = std::get<PairSkipped>(step);
    skipped.push_back(pair);
    if (cover("by a chain", via.has_value())) {
      RC_ASSERT(via != pair.first && via != pair.second);
      RC_ASSERT(divides(leads.at(via.value()), lcm(leads[pair.first], leads[pair.second])));
    } else {
      RC_ASSERT(are_coprime(leads[pair.first], leads[pair.second]));
    }
  };
  for (const Monomial& lead : leads) detail::update(book, lead, check_reason);
  const std::vector<Pair> all = detail::pairs_among(leads.size());
  RC_ASSERT(std::ranges::is_permutation(with_pending(skipped, book), all));
}

// @checks{pair-update}
RC_GTEST_PROP(PairUpdate, LeavesNoNewPairThatItCouldRuleOut, ()) {
  PairBook book;
  for (const Monomial& lead : crowded_monomials()) {
    book.pending.clear();
    detail::update(book, lead);
    for (const CriticalPair& p : book.pending) {
      RC_ASSERT(p.lcm == lcm(book.leads[p.pair.first], lead));
      RC_ASSERT(!are_coprime(book.leads[p.pair.first], lead));
      for (const CriticalPair& q : book.pending)
        RC_ASSERT(p.pair == q.pair || !divides(p.lcm, q.lcm));
    }
  }
}

// @checks{gebauer-moeller}
RC_GTEST_PROP(GebauerMoeller, EveryPairFollowsFromThoseKept, ()) {
  PairBook book;
  std::vector<Pair> treated;
  for (const Monomial& lead : crowded_monomials()) {
    detail::update(book, lead);
    RC_ASSERT(!theory::unreached_pair(book.leads, with_pending(treated, book)));
    while (!book.pending.empty() && *gen::coin()) treated.push_back(take_any_pair(book));
  }
  cover("the coprime pairs alone would do", !theory::unreached_pair(book.leads, {}));
}

// @checks{gebauer-moeller}
RC_GTEST_PROP(GebauerMoeller, TheKeptPairsDecideWhetherAListIsABasis, ()) {
  const Polynomials list = *gen::permutation(partly_completed(*gen::generators(*gen::ring())));
  const auto passes = [&](Pair pair) { return theory::lcm_representation(pair, list).has_value(); };
  const bool all_pass = std::ranges::all_of(theory::kept_pairs(leading_monomials(list)), passes);
  RC_ASSERT(all_pass == cover("is a basis", oracle::is_basis(list)));
}

// @checks{gebauer-moeller}
RC_GTEST_PROP(GebauerMoeller, RetiringLosesNoLeadingMonomial, ()) {
  const Monomials leads = crowded_monomials();
  PairBook book;
  for (const Monomial& lead : leads) detail::update(book, lead);
  Monomials active;
  for (std::size_t i = 0; i < leads.size(); ++i) {
    if (!cover("is retired", book.successor[i].has_value())) active.push_back(leads[i]);
  }
  const MonomialIdeal ideal(leads.front().variable_count(), active);
  for (const Monomial& lead : leads) RC_ASSERT(ideal.contains(lead));
}

// @checks{buchberger-criteria}
RC_GTEST_PROP(GebauerMoeller, ThePendingPairsMayBeTreatedInAnyOrder, ()) {
  const Ring ring = *gen::ring();
  const KnownIdeal ideal = *gen::known_ideal(ring);
  Polynomials list = ideal.generators;
  PairBook book;
  for (const Polynomial& g : list) detail::update(book, leading_monomial(g));
  Budget budget(5'000);
  while (!book.pending.empty()) {
    const auto [i, j] = take_any_pair(book);
    const Polynomial r = remainder(s_polynomial(list[i], list[j]), not_retired(list, book));
    budget.spend(r);
    if (r.is_zero()) continue;
    list.push_back(r);
    detail::update(book, leading_monomial(r));
  }
  cover("adds an element", list.size() > ideal.generators.size());
  RC_ASSERT(leading_ideal(ring, not_retired(list, book)) == leading_ideal(ring, ideal.basis));
}

}  // namespace
}  // namespace groebner
