#include "solve/known_points.hpp"

#include <algorithm>

#include "support/property.hpp"

namespace groebner {
namespace {

// Each variable plus multiples of the later ones: new coordinates, whatever the multiples are.
Polynomials draw_coordinates(const Ring& ring) {
  const bool sheared = *gen::coin();
  Polynomials forms;
  for (std::size_t i = 0; i < ring.variable_count(); ++i) {
    Polynomial& form = forms.emplace_back(Polynomial::variable(ring, i));
    for (std::size_t j = i + 1; sheared && j < ring.variable_count(); ++j) {
      form += *gen::scalar(ring.field()) * Polynomial::variable(ring, j);
    }
  }
  return forms;
}

}  // namespace

// Powers of the coordinates at a point give it the product of their exponents as its multiplicity,
// and the product of the ideals of distinct points is their intersection.
KnownPoints draw_known_points(const Ring& ring, std::size_t most) {
  const Polynomials forms = draw_coordinates(ring);
  const std::vector<Scalar> pool{*gen::scalar(ring.field()), *gen::scalar(ring.field()),
                                 ring.field().one()};
  std::vector<KnownPoint> points;
  Polynomials product{Polynomial::constant(ring, ring.field().one())};
  for (std::size_t count = *gen::between(0, most); count > 0; --count) {
    theory::Point a;
    while (a.size() < forms.size()) a.push_back(pool[*gen::index(pool.size())]);
    if (std::ranges::count(points, a, &KnownPoint::point) > 0) continue;
    std::size_t multiplicity = 1;
    Polynomials larger;
    for (const Polynomial& form : forms) {
      const Exponent e = multiplicity < 4 && *gen::between(0, 2) == 2 ? 2 : 1;
      multiplicity *= e;
      const Polynomial factor =
          power(form - Polynomial::constant(ring, theory::value_at(form, a)), e);
      for (const Polynomial& f : product) larger.push_back(f * factor);
    }
    product = std::move(larger);
    points.push_back({a, multiplicity});
  }
  return {{ring, product, {.seed = *gen::between(0, 1000)}}, points};
}

}  // namespace groebner
