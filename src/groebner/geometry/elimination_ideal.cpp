#include "groebner/geometry/elimination_ideal.hpp"

#include <algorithm>

#include "groebner/geometry/tools.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner::theory {

Polynomials elimination_basis(const Polynomials& generators, std::size_t count) {
  Polynomials basis = detail::course_reduced_basis(generators);
  std::erase_if(basis, [&](const Polynomial& g) {
    const std::vector<Exponent>& alpha = multidegree(g);
    return std::any_of(alpha.begin(), alpha.begin() + static_cast<std::ptrdiff_t>(count),
                       [](Exponent e) { return e > 0; });
  });
  return basis;
}

}  // namespace groebner::theory
