#include "groebner/geometry/euclid.hpp"

#include <utility>

#include "groebner/division/division.hpp"
#include "groebner/geometry/tools.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner::theory {

std::vector<Bezout> euclid_rows(const Polynomial& f, const Polynomial& g) {
  const Polynomial zero(f.ring());
  const Polynomial one = detail::one_of(f.ring());
  std::vector<Bezout> rows{{f, one, zero}, {g, zero, one}};
  while (!rows.back().r.is_zero()) {
    const Bezout& above = rows[rows.size() - 2];
    const Bezout& last = rows.back();
    const auto [q, r] = divide(above.r, {last.r});
    rows.push_back({r, above.a - q[0] * last.a, above.b - q[0] * last.b});
  }
  return rows;
}

Bezout euclid(const Polynomial& f, const Polynomial& g) {
  const std::vector<Bezout> rows = euclid_rows(f, g);
  const auto& [r, a, b] = rows[rows.size() - 2];
  if (r.is_zero()) return {r, a, b};
  const Scalar c = f.ring().field().one() / leading_coefficient(r);
  return {c * r, c * a, c * b};
}

Polynomial principal_generator(const Ring& ring, const Polynomials& generators) {
  Polynomial d(ring);
  for (const Polynomial& f : generators) d = euclid(d, f).r;
  return d;
}

}  // namespace groebner::theory
