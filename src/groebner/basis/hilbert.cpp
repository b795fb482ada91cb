#include "groebner/basis/hilbert.hpp"

#include "groebner/algebra/error.hpp"
#include "groebner/basis/groebner_basis.hpp"
#include "groebner/division/division.hpp"

namespace groebner::theory {

std::optional<Polynomial> first_member_with_remainder(const Polynomials& list,
                                                      const Polynomials& members) {
  for (const Polynomial& f : members) {
    if (!remainder(f, list).is_zero()) return f;
  }
  return std::nullopt;
}

Polynomials cofactors_in_basis(const Polynomial& member, const Polynomials& basis) {
  const Division division = divide(member, basis);
  if (!division.remainder.is_zero()) {
    throw InputError("a remainder is left: pass a member of the ideal, and a Gröbner basis");
  }
  return division.quotients;
}

FiniteGeneration finite_generation(const GivenIdeal& ideal) {
  const Polynomials basis = collect_basis(ideal);
  return {basis, [basis](const Polynomial& member) { return cofactors_in_basis(member, basis); }};
}

}  // namespace groebner::theory
