#include "groebner/buchberger/working_list.hpp"

#include <utility>

#include "groebner/order/leading_term.hpp"

namespace groebner::detail {

void make_step(const Step& step, Polynomials& list, const Observer& observe) {
  apply_step(step, list);
  if (observe) observe(step);
}

Polynomials without_zeros(Polynomials list, const Observer& observe) {
  require_one_ring(list);
  for (std::size_t i = list.size(); i-- > 0;) {
    if (list[i].is_zero()) make_step(ElementDropped{i, std::nullopt}, list, observe);
  }
  return list;
}

void make_monic(std::size_t index, Polynomials& list, const Observer& observe) {
  const Scalar one = list[index].ring().field().one();
  const Scalar factor = one / leading_coefficient(list[index]);
  if (factor != one) make_step(ElementScaled{index, factor}, list, observe);
}

std::vector<Pair> pairs_among(std::size_t size, std::size_t from) {
  std::vector<Pair> pairs;
  for (std::size_t j = from; j < size; ++j) {
    for (std::size_t i = 0; i < j; ++i) pairs.push_back({i, j});
  }
  return pairs;
}

PairDivided divide_pair(Pair pair, const Polynomials& list, const Polynomials& divisors,
                        Convention convention) {
  const Polynomial& f = list[pair.first];
  const Polynomial& g = list[pair.second];
  Polynomial s = s_polynomial(f, g, convention);
  Division division = divide(s, divisors);
  const bool added = !division.remainder.is_zero();
  return {pair, s_multipliers(f, g, convention), std::move(s), std::move(division), added};
}

}  // namespace groebner::detail
