#include "groebner/geometry/operations.hpp"

#include "groebner/geometry/elimination_ideal.hpp"
#include "groebner/geometry/tools.hpp"
#include "groebner/geometry/varieties.hpp"

namespace groebner::theory {

Polynomials ideal_product(const Polynomials& first, const Polynomials& second) {
  return detail::course_reduced_basis(products(first, second));
}

Polynomials ideal_intersection(const Ring& ring, const Polynomials& first,
                               const Polynomials& second) {
  const Ring wider = detail::with_helper_variable(ring);
  const Polynomial t = Polynomial::variable(wider, 0);
  const Polynomials list =
      detail::both(products({t}, detail::all_in(wider, first)),
                   products({detail::one_of(wider) - t}, detail::all_in(wider, second)));
  return detail::all_in(ring, elimination_basis(list, 1));
}

Polynomials ideal_quotient(const Ring& ring, const Polynomials& first, const Polynomials& second) {
  Polynomials quotient{detail::one_of(ring)};
  for (const Polynomial& g : second) {
    if (g.is_zero()) continue;
    Polynomials by_g = ideal_intersection(ring, first, {g});
    for (Polynomial& h : by_g) h = detail::exact_quotient(h, g);
    quotient = ideal_intersection(ring, quotient, by_g);
  }
  return quotient;
}

Polynomials ideal_of_the_rest(const Ring& ring, const std::vector<Point>& points,
                              const Polynomials& away) {
  return ideal_quotient(ring, ideal_of_points(ring, points), away);
}

std::vector<Point> projection(std::vector<Point> points, std::size_t m) {
  for (Point& a : points) a.erase(a.begin(), a.begin() + static_cast<std::ptrdiff_t>(m));
  return points;
}

}  // namespace groebner::theory
