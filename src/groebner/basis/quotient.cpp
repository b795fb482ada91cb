#include "groebner/basis/quotient.hpp"

namespace groebner::theory {

bool is_member_by_basis(const Polynomial& f, const Polynomials& basis) {
  return remainder(f, basis).is_zero();
}

std::vector<Scalar> quotient_coordinates(const Polynomial& f, const Polynomials& basis,
                                         const Monomials& standard) {
  const Polynomial r = remainder(f, basis);
  std::vector<Scalar> coordinates;
  coordinates.reserve(standard.size());
  for (const Monomial& m : standard) coordinates.push_back(r.coefficient(m));
  return coordinates;
}

}  // namespace groebner::theory
