#include "groebner/geometry/theorems.hpp"

#include "groebner/geometry/elimination_ideal.hpp"
#include "groebner/geometry/nullstellensatz.hpp"

namespace groebner::theory {

Polynomials degenerate_cases(const Polynomials& hypotheses, const Polynomial& conclusion,
                             std::size_t unknowns) {
  return elimination_basis(saturation(hypotheses, conclusion), unknowns);
}

}  // namespace groebner::theory
