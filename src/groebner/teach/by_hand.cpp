#include "groebner/teach/by_hand.hpp"

#include <algorithm>

#include "groebner/geometry/tools.hpp"

namespace groebner::detail::teach {

bool are_small(const Polynomials& list) {
  const auto is_easy = [](const Term& term) {
    const Rational c = as_fraction(term.coefficient);
    return abs(numerator(c)) <= 12 && denominator(c) <= 2 && term.monomial.degree() <= 6;
  };
  return std::ranges::all_of(list, [&](const Polynomial& f) {
    return f.terms().size() <= 5 && std::ranges::all_of(f.terms(), is_easy);
  });
}

std::optional<int> length_by_hand(const Polynomial& f, const Polynomials& divisors) {
  int length = 0;
  Polynomials seen{f};
  const Division division = divide(f, divisors, [&](const DivisionStep& step) {
    if (step.divisor) ++length;
    seen.push_back(step.rest);
  });
  seen.push_back(division.remainder);
  return are_small(both(seen, division.quotients)) ? std::optional(length) : std::nullopt;
}

std::optional<RunByHand> run_by_hand(const Polynomials& generators, std::size_t least) {
  const auto is_dull = [](const Polynomial& f) { return f.terms().size() < 2; };
  if (std::ranges::any_of(generators, is_dull)) return std::nullopt;
  const Run run = recorded({generators, "f", Goal::reduced_basis, Algorithm::queue},
                           generators.front().ring(), Convention::monic, Room(14));
  if (run.is_cut) return std::nullopt;
  RunByHand found{run, generators, generators};
  int reductions = 0;
  for (const Step& step : run.steps) {
    apply_step(step, found.reduced);
    const auto* divided = std::get_if<PairDivided>(&step);
    if (divided == nullptr) continue;
    reductions += length_by_hand(divided->s_polynomial, found.list).value_or(100);
    if (divided->added) found.list.push_back(divided->division.remainder);
  }
  const std::size_t added = found.list.size() - generators.size();
  if (added < least || added > 2 || reductions > 12 || !are_small(found.reduced) ||
      found.reduced.size() < 2)
    return std::nullopt;
  return found;
}

}  // namespace groebner::detail::teach
