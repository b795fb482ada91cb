#include "groebner/buchberger/lcm_criterion.hpp"

#include "groebner/algebra/combination.hpp"
#include "groebner/algebra/error.hpp"
#include "groebner/buchberger/representation.hpp"
#include "groebner/buchberger/syzygy.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner::theory {
namespace {

// The leading terms of those cofactors that reach the top monomial, and zeros for the others.
Polynomials top_terms(const Polynomials& h, const Polynomials& list) {
  const std::optional<Monomial> top = top_monomial(h, list);
  Polynomials terms;
  for (std::size_t i = 0; i < h.size(); ++i) {
    Polynomial& entry = terms.emplace_back(h[i].ring());
    if (!h[i].is_zero() && leading_monomial(h[i]) * leading_monomial(list[i]) == top) {
      entry += leading_term(h[i]);
    }
  }
  return terms;
}

}  // namespace

Polynomials lower_top_monomial(Polynomials h, const Polynomials& list,
                               const LcmRepresentations& represent) {
  for (const auto& [c, pair] : syzygy_decomposition(top_terms(h, list), list)) {
    const Polynomials lower = represent(pair);
    if (!is_lcm_representation(lower, pair, list)) {
      throw InputError("lowering needs an lcm representation of each S-polynomial");
    }
    // Both vectors represent the S-polynomial, so trading one for the other keeps the sum.
    add_multiple(h, -c, s_syzygy(pair, list));
    add_multiple(h, c, lower);
  }
  return h;
}

std::vector<Polynomials> lower_to_standard(const Polynomials& h, const Polynomials& list,
                                           const LcmRepresentations& represent) {
  std::vector<Polynomials> stages{h};
  if (list.empty()) return stages;
  const Polynomial f = combination(list.front().ring(), h, list);
  while (!is_standard_representation(stages.back(), f, list)) {
    stages.push_back(lower_top_monomial(stages.back(), list, represent));
  }
  return stages;
}

}  // namespace groebner::theory
