#include "groebner/buchberger/s_criterion.hpp"

#include "groebner/buchberger/working_list.hpp"

namespace groebner {

std::optional<FailingPair> first_failing_pair(const Polynomials& list, const Observer& observe) {
  detail::require_one_ring(list);
  for (const Pair pair : detail::pairs_among(list.size())) {
    if (list[pair.first].is_zero() || list[pair.second].is_zero()) continue;
    PairDivided step = detail::divide_pair(pair, list, list, Convention::monic);
    step.added = false;  // a test only looks
    if (observe) observe(step);
    if (!step.division.remainder.is_zero()) return FailingPair{pair, step.division.remainder};
  }
  return std::nullopt;
}

bool is_groebner_basis(const Polynomials& list) { return !first_failing_pair(list); }

}  // namespace groebner
