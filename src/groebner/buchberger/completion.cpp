#include "groebner/buchberger/completion.hpp"

#include "groebner/algebra/error.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner::theory {

Polynomials representation_after(const PairDivided& step, const Polynomials& list) {
  const Polynomial& r = step.division.remainder;
  Polynomials h = step.division.quotients;
  h.resize(list.size(), Polynomial(r.ring()));
  if (r.is_zero()) return h;
  for (std::size_t i = 0; i < list.size(); ++i) {
    if (monic(list[i]) != monic(r)) continue;
    h[i] += leading_term(r) / leading_term(list[i]);
    return h;
  }
  throw InputError("the remainder has not joined the list");
}

}  // namespace groebner::theory
