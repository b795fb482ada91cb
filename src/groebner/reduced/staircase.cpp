#include "groebner/reduced/staircase.hpp"

#include <algorithm>

#include "groebner/order/leading_term.hpp"
#include "groebner/reduced/minimal_basis.hpp"

namespace groebner::theory {

Monomials staircase_of(const Polynomials& basis) {
  Monomials corners = leading_monomials(minimal_basis(basis));
  std::ranges::sort(corners, [&](const Monomial& a, const Monomial& b) {
    return basis[0].ring().order().greater(a, b);
  });
  return corners;
}

std::optional<Monomial> corner_beneath(const Polynomial& f, const Monomials& staircase) {
  for (const Monomial& corner : staircase) {
    if (divides(corner, leading_monomial(f))) return corner;
  }
  return std::nullopt;
}

}  // namespace groebner::theory
