#include "groebner/ideal/algorithm.hpp"

#include "groebner/ideal/choice.hpp"

namespace groebner {

Polynomials groebner_basis(const Polynomials& generators, const Options& options) {
  if (generators.empty()) return {};
  Options proved = options;  // a plain list has no place to say "probable"
  proved.proved = true;
  return detail::any_basis(generators.front().ring(), generators, proved).value;
}

}  // namespace groebner
