#include "groebner/monomial/monoideal.hpp"

#include <algorithm>

#include "groebner/algebra/error.hpp"

namespace groebner::theory {

bool Monoideal::contains(const Monomial& alpha) const {
  detail::require_variable_count(alpha, variable_count);
  return meets(alpha.exponents());
}

Monoideal monoideal_union(const std::vector<Monoideal>& family) {
  if (family.empty()) throw InputError("a union of monoideals needs at least one of them");
  const std::size_t n = family.front().variable_count;
  for (const Monoideal& member : family) {
    if (member.variable_count != n) throw InputError("can't unite monoideals of different ℕⁿ");
  }
  return {n, [family](const Box& box) {
            return std::ranges::any_of(family, [&](const Monoideal& l) { return l.meets(box); });
          }};
}

MonomialSet listed_set(std::size_t variable_count, const Monomials& list) {
  for (const Monomial& alpha : list) detail::require_variable_count(alpha, variable_count);
  return {variable_count, [list](const Box& box) -> std::optional<Monomial> {
            for (const Monomial& alpha : list) {
              if (std::ranges::equal(alpha.exponents(), box, std::less_equal{})) return alpha;
            }
            return std::nullopt;
          }};
}

Monoideal generated_monoideal(const MonomialSet& set) {
  // A box that holds σ + γ holds σ too.
  return {set.variable_count, [set](const Box& box) { return set.find(box).has_value(); }};
}

}  // namespace groebner::theory
