#include "groebner/geometry/extension.hpp"

#include <string>
#include <vector>

#include "groebner/geometry/elimination_ideal.hpp"
#include "groebner/geometry/euclid.hpp"
#include "groebner/geometry/tools.hpp"
#include "groebner/order/named_orders.hpp"

namespace groebner::theory {

Polynomial over_larger_field(const Polynomial& f, const Ring& larger) {
  Polynomial image(larger);
  for (const auto& [c, m] : f.terms())
    image += Term{larger.field().element(detail::as_fraction(c)), m};
  return image;
}

Polynomial polynomial_above(const Ring& ring, const Polynomials& generators, const Point& a) {
  Polynomials put_in{Polynomial::variable(ring, 0)};
  for (const Scalar& coordinate : a) put_in.push_back(Polynomial::constant(ring, coordinate));
  Polynomials in_t;
  for (const Polynomial& f : generators) in_t.push_back(detail::composed(f, put_in, ring));
  return principal_generator(ring, in_t);
}

Polynomials implicit_equations(const Polynomials& numerators, const Polynomial& denominator,
                               const Ring& space) {
  std::vector<std::string> names = denominator.ring().variables();
  const std::size_t m = names.size();
  names.insert(names.end(), space.variables().begin(), space.variables().end());
  names = detail::with_helper_variable({space.field(), names, lex(names.size())}).variables();
  const Ring all(space.field(), names, elimination_order(names.size(), 1 + m));

  const Polynomial q = change_ring(denominator, all);
  Polynomials graph{detail::one_of(all) - Polynomial::variable(all, 0) * q};
  for (std::size_t i = 0; i < numerators.size(); ++i)
    graph.push_back(q * Polynomial::variable(all, 1 + m + i) - change_ring(numerators[i], all));
  return detail::all_in(space, elimination_basis(graph, 1 + m));
}

}  // namespace groebner::theory
