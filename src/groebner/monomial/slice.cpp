#include "groebner/monomial/slice.hpp"

#include <vector>

namespace groebner::detail {

MonomialIdeal slice(const MonomialIdeal& ideal, Exponent height) {
  Monomials shadows;
  for (const Monomial& corner : ideal.corners()) {
    const std::vector<Exponent>& alpha = corner.exponents();
    if (alpha.back() <= height) shadows.emplace_back(std::vector(alpha.begin(), alpha.end() - 1));
  }
  return {ideal.variable_count() - 1, shadows};
}

}  // namespace groebner::detail
