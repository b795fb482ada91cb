#include "groebner/division/univariate.hpp"

#include "groebner/algebra/error.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner::theory {
namespace {

void require_univariate_divisor(const Polynomial& f, const Polynomial& g) {
  detail::require_same_ring(f.ring(), g.ring());
  if (f.ring().variable_count() != 1) {
    throw InputError("this division needs a ring in one variable; use divide() in " +
                     f.ring().name());
  }
  if (g.is_zero()) throw InputError("can't divide by the zero polynomial");
}

}  // namespace

std::optional<Term> leading_quotient(const Polynomial& f, const Polynomial& g) {
  require_univariate_divisor(f, g);
  if (total_degree(g) > total_degree(f)) return std::nullopt;
  return leading_term(f) / leading_term(g);
}

UnivariateDivision divide_univariate(const Polynomial& f, const Polynomial& g) {
  require_univariate_divisor(f, g);
  Polynomial q(f.ring());
  Polynomial r = f;
  while (!r.is_zero()) {
    const std::optional<Term> factor = leading_quotient(r, g);
    if (!factor) break;
    q += *factor;
    r -= *factor * g;
  }
  return {.quotient = q, .remainder = r};
}

}  // namespace groebner::theory
