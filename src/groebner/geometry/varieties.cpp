#include "groebner/geometry/varieties.hpp"

#include <algorithm>
#include <utility>

#include "groebner/basis/given_ideal.hpp"
#include "groebner/basis/groebner_basis.hpp"
#include "groebner/geometry/tools.hpp"
#include "groebner/reduced/reduced_basis.hpp"

namespace groebner::theory {

Points variety_among(Points points, const Polynomials& equations) {
  std::erase_if(points, [&](const Point& a) { return !is_common_zero(a, equations); });
  return points;
}

Polynomials products(const Polynomials& first, const Polynomials& second) {
  Polynomials all;
  for (const Polynomial& f : first) {
    for (const Polynomial& g : second) all.push_back(f * g);
  }
  return all;
}

// One variable at a time, with a value that leaves the rest of the polynomial alive.
std::optional<Point> point_off(const Polynomial& f, const std::vector<Scalar>& values) {
  const Ring& ring = f.ring();
  Polynomials put_in = detail::variables_of(ring);
  Point point;
  for (Polynomial& x : put_in) {
    const auto good = std::ranges::find_if(values, [&](const Scalar& a) {
      x = Polynomial::constant(ring, a);
      return !detail::composed(f, put_in, ring).is_zero();
    });
    if (good == values.end()) return std::nullopt;
    point.push_back(*good);
  }
  return point;
}

Polynomials ideal_of_points(const Ring& ring, const Points& points) {
  return reduced_basis(collect_basis(vanishing_ideal(ring, points)));
}

Points closure_among(const Points& among, const Ring& ring, const Points& points) {
  return variety_among(among, ideal_of_points(ring, points));
}

std::vector<Scalar> as_function(const Polynomial& f, const Points& points) {
  std::vector<Scalar> values;
  values.reserve(points.size());
  for (const Point& a : points) values.push_back(value_at(f, a));
  return values;
}

}  // namespace groebner::theory
