#include "groebner/buchberger/by_rounds.hpp"

#include <algorithm>

#include "groebner/buchberger/working_list.hpp"

namespace groebner {
namespace {

void play_round(std::size_t number, const std::vector<Pair>& pairs, Polynomials& basis,
                const Observer& observe, Convention convention) {
  detail::make_step(RoundStarted{number}, basis, observe);
  const Polynomials divisors = basis;
  for (const Pair pair : pairs) {
    PairDivided step = detail::divide_pair(pair, basis, divisors, convention);
    // Two pairs of one round can leave the same remainder.
    if (std::ranges::find(basis, step.division.remainder) != basis.end()) step.added = false;
    detail::make_step(step, basis, observe);
  }
}

}  // namespace

Polynomials buchberger_repeat(const Polynomials& generators, const Observer& observe,
                              Convention convention) {
  Polynomials basis = detail::without_zeros(generators, observe);
  for (std::size_t round = 1, known = 0; known < basis.size(); ++round) {
    known = basis.size();
    play_round(round, detail::pairs_among(basis.size()), basis, observe, convention);
  }
  return basis;
}

Polynomials buchberger_rounds(const Polynomials& generators, const Observer& observe,
                              Convention convention) {
  Polynomials basis = detail::without_zeros(generators, observe);
  for (std::size_t round = 1, known = 0; known < basis.size(); ++round) {
    const std::vector<Pair> new_pairs = detail::pairs_among(basis.size(), known);
    known = basis.size();
    play_round(round, new_pairs, basis, observe, convention);
  }
  return basis;
}

}  // namespace groebner
