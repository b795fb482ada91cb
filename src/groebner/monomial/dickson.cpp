#include "groebner/monomial/dickson.hpp"

#include <algorithm>

#include "groebner/algebra/error.hpp"

namespace groebner::theory {
namespace {

std::vector<Exponent> at_height(std::vector<Exponent> alpha, Exponent height) {
  alpha.push_back(height);
  return alpha;
}

}  // namespace

Monoideal slice_at(const Monoideal& monoideal, Exponent height) {
  if (monoideal.variable_count == 0) throw InputError("a slice needs at least one variable");
  return {monoideal.variable_count - 1,
          [monoideal, height](const Box& box) { return monoideal.meets(at_height(box, height)); }};
}

Monoideal shadow(const Monoideal& monoideal) { return slice_at(monoideal, unbounded); }

Monomials dickson(const Monoideal& monoideal) {
  if (monoideal.variable_count == 0) {  // ℕ⁰ is a single point
    return monoideal.meets({}) ? Monomials{Monomial::one(0)} : Monomials{};
  }
  const Monomials of_shadow = dickson(shadow(monoideal));
  Monomials generators;
  for (Exponent height = 0;; ++height) {
    const Monoideal slice = slice_at(monoideal, height);
    for (const Monomial& alpha : dickson(slice)) {
      generators.emplace_back(at_height(alpha.exponents(), height));
    }
    // Once a slice fills the shadow, every higher slice is a copy of it.
    const auto in_slice = [&](const Monomial& alpha) { return slice.contains(alpha); };
    if (std::ranges::all_of(of_shadow, in_slice)) return generators;
  }
}

Monomials dickson_subset(const MonomialSet& set) {
  Monomials subset;
  for (const Monomial& generator : dickson(generated_monoideal(set))) {
    const std::optional<Monomial> divisor = set.find(generator.exponents());
    if (divisor && std::ranges::find(subset, *divisor) == subset.end()) subset.push_back(*divisor);
  }
  return subset;
}

}  // namespace groebner::theory
