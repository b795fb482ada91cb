#include "groebner/division/remainders.hpp"

namespace groebner::theory {

std::optional<Polynomial> principal_cofactor(const Polynomial& f, const Polynomial& g) {
  const Division division = divide(f, {g});
  if (!division.remainder.is_zero()) return std::nullopt;
  return division.quotients.front();
}

Division adjoin_remainder(Division division) {
  const Ring ring = division.remainder.ring();
  const Polynomial zero(ring);
  const Polynomial one = Polynomial::constant(ring, ring.field().one());
  division.quotients.push_back(division.remainder.is_zero() ? zero : one);
  division.remainder = zero;
  return division;
}

}  // namespace groebner::theory
