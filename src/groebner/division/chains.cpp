#include "groebner/division/chains.hpp"

#include "groebner/algebra/error.hpp"
#include "groebner/division/division.hpp"

namespace groebner::theory {

Polynomials quotients_of(const ReductionChain& chain, std::size_t rule_count) {
  Polynomials quotients(rule_count, Polynomial(chain.start.ring()));
  for (const Reduction& step : chain.steps) {
    if (step.rule >= rule_count) throw InputError("the chain uses more rules than were given");
    quotients[step.rule] += step.factor;
  }
  return quotients;
}

Polynomials cofactors_after(const ReductionChain& chain, Polynomials cofactors) {
  const Polynomials quotients = quotients_of(chain, cofactors.size());
  for (std::size_t i = 0; i < cofactors.size(); ++i) cofactors[i] -= quotients[i];
  return cofactors;
}

ReductionChain division_as_reduction(const Polynomial& f, const Polynomials& divisors) {
  ReductionChain chain{.start = f, .steps = {}};
  Polynomial set_aside(f.ring());
  divide(f, divisors, [&](const DivisionStep& step) {
    if (step.divisor) {
      chain.steps.push_back({*step.divisor, step.term, set_aside + step.rest});
    } else {
      set_aside += step.term;
    }
  });
  return chain;
}

}  // namespace groebner::theory
