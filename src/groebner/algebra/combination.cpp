#include "groebner/algebra/combination.hpp"

#include "groebner/algebra/error.hpp"

namespace groebner {

Polynomial combination(const Ring& ring, const Polynomials& cofactors,
                       const Polynomials& generators) {
  if (cofactors.size() != generators.size()) {
    throw InputError("a combination needs one cofactor for each generator");
  }
  Polynomial sum(ring);
  for (std::size_t i = 0; i < generators.size(); ++i) sum += cofactors[i] * generators[i];
  return sum;
}

}  // namespace groebner
