#include "groebner/basis/leading_ideal.hpp"

#include "groebner/order/leading_term.hpp"

namespace groebner {

MonomialIdeal leading_ideal(const Ring& ring, const Polynomials& polynomials) {
  detail::require_in_ring(polynomials, ring);
  return {ring.variable_count(), leading_monomials(polynomials)};
}

}  // namespace groebner
