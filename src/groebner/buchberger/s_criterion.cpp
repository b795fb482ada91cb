#include "groebner/buchberger/s_criterion.hpp"

#include "groebner/algebra/error.hpp"
#include "groebner/buchberger/lcm_criterion.hpp"
#include "groebner/buchberger/representation.hpp"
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

std::vector<Polynomials> theory::lower_by_division(const Polynomials& h, const Polynomials& list) {
  return lower_to_standard(h, list, [&](Pair pair) {
    if (const auto quotients = lcm_representation(pair, list)) return *quotients;
    throw InputError("an S-polynomial leaves a remainder, so the list is no Gröbner basis");
  });
}

}  // namespace groebner
