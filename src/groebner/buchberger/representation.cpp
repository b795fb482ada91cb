#include "groebner/buchberger/representation.hpp"

#include "groebner/algebra/combination.hpp"
#include "groebner/division/chains.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner::theory {

std::optional<Monomial> top_monomial(const Polynomials& h, const Polynomials& list) {
  std::optional<Monomial> top;
  for (std::size_t i = 0; i < h.size(); ++i) {
    if (h[i].is_zero()) continue;
    const Monomial lead = leading_monomial(h[i]) * leading_monomial(list.at(i));
    if (!top || h[i].ring().order().less(*top, lead)) top = lead;
  }
  return top;
}

bool is_standard_representation(const Polynomials& h, const Polynomial& f,
                                const Polynomials& list) {
  if (combination(f.ring(), h, list) != f) return false;
  const std::optional<Monomial> top = top_monomial(h, list);
  return !top || (!f.is_zero() && *top == leading_monomial(f));
}

bool is_lcm_representation(const Polynomials& h, Pair pair, const Polynomials& list) {
  const Polynomial s = s_polynomial(list.at(pair.first), list.at(pair.second));
  if (combination(s.ring(), h, list) != s) return false;
  const std::optional<Monomial> top = top_monomial(h, list);
  return !top || s.ring().order().less(*top, pair_lcm(pair, list));
}

Monomial pair_lcm(Pair pair, const Polynomials& list) {
  return lcm(leading_monomial(list.at(pair.first)), leading_monomial(list.at(pair.second)));
}

std::optional<Polynomials> standard_representation(const ReductionChain& chain,
                                                   const Polynomials& list) {
  if (!chain.result().is_zero()) return std::nullopt;
  return quotients_of(chain, list.size());
}

std::optional<std::size_t> leading_summand(const Polynomials& h, const Polynomial& f,
                                           const Polynomials& list) {
  for (std::size_t i = 0; i < h.size(); ++i) {
    if (h[i].is_zero()) continue;
    if (leading_monomial(h[i]) * leading_monomial(list.at(i)) == leading_monomial(f)) return i;
  }
  return std::nullopt;
}

std::optional<Polynomials> lcm_representation(Pair pair, const Polynomials& list) {
  const Division division = divide(s_polynomial(list.at(pair.first), list.at(pair.second)), list);
  if (!division.remainder.is_zero()) return std::nullopt;
  return division.quotients;
}

}  // namespace groebner::theory
