#include "groebner/division/termination.hpp"

#include <algorithm>

#include "groebner/algebra/error.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner::theory {

std::weak_ordering compare_polynomials(const Polynomial& f, const Polynomial& g) {
  detail::require_same_ring(f.ring(), g.ring());
  const MonomialOrder& order = f.ring().order();
  return std::lexicographical_compare_three_way(
      f.terms().begin(), f.terms().end(), g.terms().begin(), g.terms().end(),
      [&](const Term& a, const Term& b) { return order.compare(a.monomial, b.monomial); });
}

std::optional<Term> point_of_descent(const Polynomial& f, const Polynomial& h) {
  if (f == h) return std::nullopt;
  Term highest_change = leading_term(f - h);
  if (!h.coefficient(highest_change.monomial).is_zero()) return std::nullopt;
  return highest_change;
}

ReductionChain normalise(const Polynomial& f, const Polynomials& rules, const Strategy& choose) {
  ReductionChain chain{.start = f, .steps = {}};
  while (true) {
    const std::vector<Reduction> offer = one_step_reductions(chain.result(), rules);
    if (offer.empty()) return chain;
    const std::size_t choice = choose(offer);
    if (choice >= offer.size()) throw InputError("the strategy chose a step that is not on offer");
    chain.steps.push_back(offer[choice]);
  }
}

}  // namespace groebner::theory
