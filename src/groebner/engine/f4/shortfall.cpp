#include "groebner/engine/f4/shortfall.hpp"

#include <algorithm>

namespace groebner::detail::engine {

Shortfall::Shortfall(const HilbertNumerator& of_the_ideal) : difference_{{0, 1}} {
  add_shifted(difference_, -1, 0, of_the_ideal);
}

// The monomials that cease to be standard are `lead` times those outside the cofactors' ideal.
void Shortfall::add(const Monomial& lead, const Monomials& cofactors) {
  add_shifted(difference_, -1, lead.degree(),
              hilbert_numerator({lead.variable_count(), cofactors}));
}

std::size_t Shortfall::in_degree(std::uint64_t degree) const {
  const auto term = difference_.find(degree);
  if (term == difference_.end()) return 0;
  return std::clamp<Integer>(term->second, 0, UINT32_MAX).convert_to<std::size_t>();
}

}  // namespace groebner::detail::engine
