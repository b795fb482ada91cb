#include "groebner/reduced/decisions.hpp"

#include "groebner/buchberger/by_pairs.hpp"
#include "groebner/reduced/derivation.hpp"
#include "groebner/reduced/reduced_basis.hpp"
#include "groebner/reduced/staircase.hpp"

namespace groebner::theory {

Polynomials reduced_basis_from_corners(const Polynomials& basis) {
  Polynomials reduced;
  for (const Monomial& corner : staircase_of(basis)) {
    const Ring& ring = basis[0].ring();
    const Polynomial lead(ring, {ring.field().one(), corner});
    reduced.push_back(lead - remainder(lead, basis));
  }
  return reduced;
}

bool generate_the_same_ideal(const Polynomials& first, const Polynomials& second,
                             const Observer& observe) {
  if (!first.empty()) detail::require_in_ring(second, first[0].ring());
  return reduced_basis(buchberger_queue(first, observe)) ==
         reduced_basis(buchberger_queue(second, observe));
}

std::optional<Polynomials> cofactors_in_generators(const Polynomial& f,
                                                   const Polynomials& generators) {
  detail::Derivation derivation(generators);
  const Polynomials basis =
      buchberger_queue(generators, [&](const Step& step) { derivation.record(step); });
  const auto [quotients, r] = divide(f, basis);
  if (!r.is_zero()) return std::nullopt;
  return derivation.in_generators(f.ring(), derivation.recipe_of(quotients));
}

}  // namespace groebner::theory
