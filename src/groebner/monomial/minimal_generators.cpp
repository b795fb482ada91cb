#include "groebner/monomial/minimal_generators.hpp"

#include "groebner/monomial/dickson.hpp"

namespace groebner::theory {

bool is_corner(const Monomial& alpha, const Monoideal& monoideal) {
  const std::size_t n = alpha.variable_count();
  for (std::size_t i = 0; i < n; ++i) {
    if (alpha[i] > 0 && monoideal.contains(alpha / Monomial::variable(n, i))) return false;
  }
  return monoideal.contains(alpha);
}

Monomials minimal_generators(const Monoideal& monoideal) {
  Monomials generators = dickson(monoideal);
  std::erase_if(generators, [&](const Monomial& alpha) { return !is_corner(alpha, monoideal); });
  return generators;
}

}  // namespace groebner::theory
