// The forms of Buchberger's algorithm: what holds at every step, and what holds at the end.

#include <algorithm>
#include <set>

#include "buchberger/samples.hpp"
#include "groebner/algebra/combination.hpp"
#include "groebner/basis/leading_ideal.hpp"
#include "groebner/buchberger/completion.hpp"
#include "groebner/buchberger/representation.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner {
namespace {

struct RecordedRun {
  Polynomials generators;
  Polynomials basis;
  std::vector<Step> steps;
};

// The step divides the right polynomial by elements of the list, so its remainder is in the ideal.
void check_division(const PairDivided& step, const Polynomials& list, Convention convention) {
  const auto& [quotients, r] = step.division;
  const Polynomials divisors(list.begin(), list.begin() + std::ssize(quotients));
  RC_ASSERT(step.s_polynomial ==
            s_polynomial(list.at(step.pair.first), list.at(step.pair.second), convention));
  RC_ASSERT(step.s_polynomial == combination(r.ring(), quotients, divisors) + r);
  RC_ASSERT(theory::is_normal_form(r, divisors));
  RC_ASSERT(step.added == (!r.is_zero() && std::ranges::count(list, r) == 0));
}

// Runs the algorithm on random generators, and checks all that the five forms have in common.
RecordedRun checked_run(Algorithm algorithm) {
  RecordedRun run{.generators = *gen::generators(*gen::ring()), .basis = {}, .steps = {}};
  const Convention convention = *gen::coin() ? Convention::monic : Convention::fraction_free;
  Polynomials list = run.generators;
  const auto follow = [&](const Step& step) {
    if (const auto* divided = std::get_if<PairDivided>(&step)) {
      check_division(*divided, list, convention);
    }
    apply_step(step, list);
    run.steps.push_back(step);
  };
  run.basis = groebner_basis(run.generators, {algorithm, convention, within_budget(follow)});
  cover("adds an element", run.basis.size() > run.generators.size());
  RC_ASSERT(run.basis == list);
  RC_ASSERT(std::ranges::mismatch(run.generators, run.basis).in1 == run.generators.end());
  RC_ASSERT(oracle::is_basis(run.basis));
  return run;
}

// Each division takes the first of the pairs not yet treated, and at the end none is left.
void check_order_of_pairs(const RecordedRun& run, bool (*goes_first)(Pair, Pair)) {
  std::size_t size = run.generators.size();
  std::vector<Pair> pending = detail::pairs_among(size);
  for (const Step& step : run.steps) {
    const auto& divided = std::get<PairDivided>(step);
    RC_ASSERT(!pending.empty());
    RC_ASSERT(divided.pair == std::ranges::min(pending, goes_first));
    RC_ASSERT(divided.division.quotients.size() == size);
    std::erase(pending, divided.pair);
    if (!divided.added) continue;
    for (std::size_t i = 0; i < size; ++i) pending.push_back({i, size});
    ++size;
  }
  RC_ASSERT(pending.empty());
}

// The pairs of each round. Checks that a round divides by the list as it was when it began.
std::vector<std::vector<Pair>> pairs_by_round(const RecordedRun& run) {
  std::vector<std::vector<Pair>> rounds;
  Polynomials list = run.generators;
  std::size_t known = 0;
  for (const Step& step : run.steps) {
    if (const auto* divided = std::get_if<PairDivided>(&step)) {
      RC_ASSERT(divided->division.quotients.size() == known);
      rounds.back().push_back(divided->pair);
    } else {
      RC_ASSERT(list.size() > known);
      known = list.size();
      rounds.emplace_back();
    }
    apply_step(step, list);
  }
  RC_ASSERT(list.size() == known);
  return rounds;
}

// @checks{buchberger-step}
RC_GTEST_PROP(BuchbergerStep, KeepsTheIdealAndEnlargesTheLeadingIdeal, ()) {
  const Ring ring = *gen::ring();
  const auto [basis, list] = *gen::known_ideal(ring);
  const auto [i, j] = random_pair(list.size());
  const Polynomial s = s_polynomial(list[i], list[j]);
  const Polynomial r = random_reduction(s, list).result();
  if (!cover("leaves something", !r.is_zero())) return;
  Polynomials longer = list;
  longer.push_back(*gen::nonzero_scalar(ring.field()) * r);
  RC_ASSERT(oracle::is_member(longer.back(), basis));
  RC_ASSERT(!leading_ideal(ring, list).contains(leading_ideal(ring, longer)));
  RC_ASSERT(
      std::ranges::any_of(theory::one_step_reductions(r, longer),
                          [](const theory::Reduction& step) { return step.result.is_zero(); }));
}

// @checks{buchberger-step}
RC_GTEST_PROP(BuchbergerStep, SettlesItsPairForGood, ()) {
  const RecordedRun run = checked_run(course_algorithms.at(*gen::index(course_algorithms.size())));
  for (const Step& step : run.steps) {
    if (const auto* divided = std::get_if<PairDivided>(&step)) {
      const Polynomials h = theory::representation_after(*divided, run.basis);
      RC_ASSERT(theory::is_standard_representation(h, divided->s_polynomial, run.basis));
    }
  }
}

// @checks{buchberger-repeat}
RC_GTEST_PROP(Buchberger, RepeatEndsWithAPassOverAllPairs, ()) {
  const RecordedRun run = checked_run(Algorithm::repeat);
  RC_ASSERT(pairs_by_round(run).back() == detail::pairs_among(run.basis.size()));
}

// @checks{buchberger-rounds}
RC_GTEST_PROP(Buchberger, RoundsTreatEveryPairOnce, ()) {
  const RecordedRun run = checked_run(Algorithm::rounds);
  std::multiset<Pair> treated;
  for (const auto& round : pairs_by_round(run)) treated.insert(round.begin(), round.end());
  RC_ASSERT(2 * treated.size() == run.basis.size() * (run.basis.size() - 1));
  for (const Pair pair : treated) RC_ASSERT(treated.count(pair) == 1U);
}

// @checks{buchberger-queue}
RC_GTEST_PROP(Buchberger, QueueTakesTheOldestPair, ()) {
  check_order_of_pairs(checked_run(Algorithm::queue), [](Pair a, Pair b) {
    return a.second != b.second ? a.second < b.second : a.first < b.first;
  });
}

// @checks{buchberger-queue}
RC_GTEST_PROP(Buchberger, AnyPairAndAnyNormalFormWillDo, ()) {
  const Ring ring = *gen::ring();
  const KnownIdeal ideal = *gen::known_ideal(ring);
  Polynomials list = ideal.generators;
  std::vector<Pair> pending = detail::pairs_among(list.size());
  while (!pending.empty()) {
    RC_PRE(list.size() <= 10U);
    const Pair pair = pending[*gen::index(pending.size())];
    std::erase(pending, pair);
    const Polynomial s = s_polynomial(list[pair.first], list[pair.second]);
    const Polynomial r = random_reduction(s, list).result();
    if (r.is_zero()) continue;
    for (std::size_t i = 0; i < list.size(); ++i) pending.push_back({i, list.size()});
    list.push_back(monic(r));
  }
  cover("adds an element", list.size() > ideal.generators.size());
  RC_ASSERT(leading_ideal(ring, list) == leading_ideal(ring, ideal.basis));
}

// @checks{buchberger-sweep}
RC_GTEST_PROP(Buchberger, SweepTakesTheLeastPair, ()) {
  check_order_of_pairs(checked_run(Algorithm::sweep), [](Pair a, Pair b) {
    return a.first != b.first ? a.first < b.first : a.second < b.second;
  });
}

// @checks{buchberger-criteria}
RC_GTEST_PROP(Buchberger, CriteriaDivideOrSkipEveryPairOnce, ()) {
  const RecordedRun run = checked_run(Algorithm::criteria);
  std::vector<Pair> seen;
  for (const Step& step : run.steps) {
    if (const auto* divided = std::get_if<PairDivided>(&step)) seen.push_back(divided->pair);
    if (const auto* skipped = std::get_if<PairSkipped>(&step)) seen.push_back(skipped->pair);
  }
  RC_ASSERT(std::ranges::is_permutation(seen, detail::pairs_among(run.basis.size())));
}

// @checks{buchberger-repeat, buchberger-rounds, buchberger-queue, buchberger-sweep, buchberger-criteria}
RC_GTEST_PROP(Buchberger, EveryFormFindsALeadingIdealKnownInAdvance, ()) {
  const Ring ring = *gen::ring();
  const KnownIdeal ideal = *gen::known_ideal(ring);
  for (const Algorithm algorithm : course_algorithms) {
    const Polynomials basis =
        groebner_basis(ideal.generators, {.algorithm = algorithm, .observe = within_budget()});
    RC_ASSERT(leading_ideal(ring, basis) == leading_ideal(ring, ideal.basis));
    for (const Polynomial& g : basis) RC_ASSERT(oracle::is_member(g, ideal.basis));
  }
}

}  // namespace
}  // namespace groebner
