#include "groebner/ideal/algorithm.hpp"

#include "groebner/buchberger/by_pairs.hpp"
#include "groebner/buchberger/by_rounds.hpp"
#include "groebner/buchberger/with_criteria.hpp"

namespace groebner {

Polynomials groebner_basis(const Polynomials& generators, const Options& options) {
  switch (options.algorithm) {
    case Algorithm::rounds:
      return buchberger_rounds(generators, options.observe, options.convention);
    case Algorithm::repeat:
      return buchberger_repeat(generators, options.observe, options.convention);
    case Algorithm::queue:
      return buchberger_queue(generators, options.observe, options.convention);
    case Algorithm::sweep:
      return buchberger_sweep(generators, options.observe, options.convention);
    default:
      return buchberger_criteria(generators, options.observe, options.convention);
  }
}

}  // namespace groebner
