#include "groebner/geometry/larger_fields.hpp"

#include "groebner/division/division.hpp"
#include "groebner/geometry/euclid.hpp"
#include "groebner/geometry/tools.hpp"

namespace groebner::theory {

std::optional<Polynomial> inverse_modulo(const Polynomial& f, const Polynomial& m) {
  const auto [d, a, b] = euclid(f, m);
  if (!d.is_constant()) return std::nullopt;
  return remainder(a, {m});  // since af + bm = 1
}

Polynomials with_field_equations(const Ring& ring, Polynomials generators, Exponent q) {
  for (const Polynomial& x : detail::variables_of(ring)) generators.push_back(power(x, q) - x);
  return detail::course_reduced_basis(generators);
}

}  // namespace groebner::theory
