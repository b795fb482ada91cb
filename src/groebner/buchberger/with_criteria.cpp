#include "groebner/buchberger/with_criteria.hpp"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "groebner/buchberger/gebauer_moeller.hpp"
#include "groebner/buchberger/working_list.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner {
namespace {

using detail::CriticalPair;
using detail::PairBook;
using Sugars = std::vector<std::uint64_t>;

std::uint64_t sugar_of(const CriticalPair& p, const PairBook& book, const Sugars& sugars) {
  const auto lifted = [&](std::size_t i) {
    return sugars[i] + p.lcm.degree() - book.leads[i].degree();
  };
  return std::max(lifted(p.pair.first), lifted(p.pair.second));
}

CriticalPair take_next_pair(PairBook& book, const Sugars& sugars, const MonomialOrder& order) {
  const auto goes_first = [&](const CriticalPair& a, const CriticalPair& b) {
    const std::uint64_t sugar_a = sugar_of(a, book, sugars);
    const std::uint64_t sugar_b = sugar_of(b, book, sugars);
    return sugar_a != sugar_b ? sugar_a < sugar_b : order.less(a.lcm, b.lcm);
  };
  const auto next = std::ranges::min_element(book.pending, goes_first);
  CriticalPair pair = *next;
  book.pending.erase(next);
  return pair;
}

// Retired elements become zeros, which division skips, so that positions stay as they are.
void admit(const Polynomial& g, PairBook& book, Polynomials& divisors, const Observer& observe) {
  detail::update(book, leading_monomial(g), observe);
  divisors.push_back(g);
  for (std::size_t i = 0; i < divisors.size(); ++i) {
    if (book.successor[i]) divisors[i] = Polynomial(g.ring());
  }
}

}  // namespace

Polynomials buchberger_criteria(const Polynomials& generators, const Observer& observe,
                                Convention convention) {
  Polynomials basis = detail::without_zeros(generators, observe);
  Polynomials divisors;
  PairBook book;
  Sugars sugars;
  for (const Polynomial& g : basis) {
    sugars.push_back(total_degree(g));
    admit(g, book, divisors, observe);
  }
  while (!book.pending.empty()) {
    const CriticalPair next = take_next_pair(book, sugars, basis.front().ring().order());
    const PairDivided step = detail::divide_pair(next.pair, basis, divisors, convention);
    detail::make_step(step, basis, observe);
    if (!step.added) continue;
    detail::make_monic(basis.size() - 1, basis, observe);
    sugars.push_back(std::max(sugar_of(next, book, sugars), total_degree(basis.back())));
    admit(basis.back(), book, divisors, observe);
  }
  return basis;
}

}  // namespace groebner
