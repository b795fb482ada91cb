#include "groebner/monomial/membership.hpp"

namespace groebner::theory {

std::optional<GeneratorMultiple> as_generator_multiple(const Monomial& monomial,
                                                       const Monomials& generators) {
  for (std::size_t i = 0; i < generators.size(); ++i) {
    if (divides(generators[i], monomial)) return GeneratorMultiple{i, monomial / generators[i]};
  }
  return std::nullopt;
}

std::optional<Polynomials> termwise_cofactors(const Polynomial& f, const Monomials& generators) {
  Polynomials cofactors(generators.size(), Polynomial(f.ring()));
  for (const Term& term : f.terms()) {
    const auto multiple = as_generator_multiple(term.monomial, generators);
    if (!multiple) return std::nullopt;
    cofactors[multiple->generator] += Term{term.coefficient, multiple->cofactor};
  }
  return cofactors;
}

std::optional<Monomial> separating_monomial(const MonomialIdeal& a, const MonomialIdeal& b) {
  for (const Monomial& generator : a.corners()) {
    if (!b.contains(generator)) return generator;
  }
  for (const Monomial& generator : b.corners()) {
    if (!a.contains(generator)) return generator;
  }
  return std::nullopt;
}

}  // namespace groebner::theory
