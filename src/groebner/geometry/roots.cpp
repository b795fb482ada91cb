#include "groebner/geometry/roots.hpp"

#include "groebner/division/division.hpp"
#include "groebner/geometry/euclid.hpp"
#include "groebner/geometry/tools.hpp"

namespace groebner::theory {

Polynomial without_roots(Polynomial f, const std::vector<Scalar>& candidates) {
  const Polynomial x = Polynomial::variable(f.ring(), 0);
  for (const Scalar& a : candidates) {
    const auto [q, r] = divide(f, {x - Polynomial::constant(f.ring(), a)});
    if (r.is_zero()) f = q[0];
  }
  return f;
}

std::optional<Polynomial> other_cofactor(const Polynomial& p, const Polynomial& f,
                                         const Polynomial& g, const Polynomial& h) {
  const auto [d, a, b] = euclid(p, f);
  if (d != detail::one_of(p.ring())) return std::nullopt;
  return a * g + b * h;  // since g = (ap + bf)g
}

Polynomial derivative(const Polynomial& f) {
  const Monomial x = Monomial::variable(f.ring().variable_count(), 0);
  Polynomial result(f.ring());
  for (const auto& [c, m] : f.terms()) {
    if (m[0] > 0) result += Term{f.ring().field().element(Integer(m[0])) * c, m / x};
  }
  return result;
}

Polynomial without_repeated_roots(const Polynomial& f) {
  return detail::exact_quotient(f, euclid(f, derivative(f)).r);
}

}  // namespace groebner::theory
