#include "groebner/algebra/consequences.hpp"

#include <algorithm>

#include "groebner/algebra/error.hpp"

namespace groebner::theory {
namespace {

Scalar raised(const Field& field, const Scalar& base, Exponent n) {
  if (n == 0) return field.one();
  const Scalar root = raised(field, base, n / 2);
  return n % 2 == 0 ? root * root : root * root * base;
}

}  // namespace

Polynomials nested_cofactors(const Ring& ring, std::size_t s, const Polynomials& outer,
                             const std::vector<Polynomials>& inner) {
  const auto fits = [&](const Polynomials& row) { return row.size() == s; };
  if (outer.size() != inner.size() || !std::ranges::all_of(inner, fits)) {
    throw InputError("a combination needs one cofactor for each generator");
  }
  Polynomials cofactors(s, Polynomial(ring));
  for (std::size_t j = 0; j < outer.size(); ++j) {
    for (std::size_t i = 0; i < s; ++i) cofactors[i] += outer[j] * inner[j][i];
  }
  return cofactors;
}

Scalar value_at(const Polynomial& f, const Point& a) {
  if (a.size() != f.ring().variable_count()) {
    throw InputError("a point needs one coordinate for each variable of " + f.ring().name());
  }
  const Field& field = f.ring().field();
  Scalar sum = field.zero();
  for (const auto& [coefficient, monomial] : f.terms()) {
    Scalar value = coefficient;
    for (std::size_t i = 0; i < a.size(); ++i) value *= raised(field, a[i], monomial[i]);
    sum += value;
  }
  return sum;
}

bool is_common_zero(const Point& a, const Polynomials& polynomials) {
  const auto vanishes = [&](const Polynomial& f) { return value_at(f, a).is_zero(); };
  return std::ranges::all_of(polynomials, vanishes);
}

}  // namespace groebner::theory
