#include "groebner/algebra/ideal_axioms.hpp"

namespace groebner::theory {

std::optional<Polynomial> missing_from_ideal(const Ring& ring, const PolynomialSet& contains,
                                             const Polynomials& sample) {
  if (!contains(Polynomial(ring))) return Polynomial(ring);
  for (const Polynomial& f : sample) {
    if (!contains(f)) continue;
    for (const Polynomial& g : sample) {
      if (contains(g) && !contains(f + g)) return f + g;
      if (!contains(g * f)) return g * f;
    }
  }
  return std::nullopt;
}

}  // namespace groebner::theory
