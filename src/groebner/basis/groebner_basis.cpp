#include "groebner/basis/groebner_basis.hpp"

#include <algorithm>

#include "groebner/basis/leading_ideal.hpp"
#include "groebner/division/division.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner::theory {

bool is_basis_of(const Polynomials& list, const GivenIdeal& ideal) {
  return std::ranges::none_of(list, &Polynomial::is_zero) &&
         std::ranges::all_of(list, ideal.contains) &&
         !ideal.member_led_outside(leading_ideal(ideal.ring, list));
}

std::optional<Polynomial> first_undivided_member(const Polynomials& list,
                                                 const Polynomials& members) {
  for (const Polynomial& f : members) {
    if (!f.is_zero() && !first_divisor_of(leading_monomial(f), list)) return f;
  }
  return std::nullopt;
}

// No new leading monomial is a multiple of an earlier one, so Dickson's lemma ends the loop.
Polynomials collect_basis(const GivenIdeal& ideal) {
  Polynomials basis;
  while (const auto g = ideal.member_led_outside(leading_ideal(ideal.ring, basis))) {
    basis.push_back(*g);
  }
  return basis;
}

}  // namespace groebner::theory
