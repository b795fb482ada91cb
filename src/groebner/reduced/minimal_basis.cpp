#include "groebner/reduced/minimal_basis.hpp"

#include "groebner/buchberger/s_criterion.hpp"
#include "groebner/buchberger/working_list.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner {

std::optional<ElementDropped> first_redundant_element(const Polynomials& basis) {
  detail::require_one_ring(basis);
  for (std::size_t i = 0; i < basis.size(); ++i) {
    if (basis[i].is_zero()) return ElementDropped{i, std::nullopt};
    const Monomial& lead = leading_monomial(basis[i]);
    for (std::size_t j = 0; j < basis.size(); ++j) {
      if (basis[j].is_zero()) continue;
      const Monomial& other = leading_monomial(basis[j]);
      if (other == lead ? j < i : divides(other, lead)) return ElementDropped{i, j};
    }
  }
  return std::nullopt;
}

bool is_minimal_basis(const Polynomials& list) {
  return !first_redundant_element(list) && is_groebner_basis(list);
}

Polynomials minimal_basis(Polynomials basis, const Observer& observe) {
  while (const auto redundant = first_redundant_element(basis)) {
    detail::make_step(*redundant, basis, observe);
  }
  return basis;
}

}  // namespace groebner
