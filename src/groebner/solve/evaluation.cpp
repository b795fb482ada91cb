#include "groebner/solve/evaluation.hpp"

#include <algorithm>
#include <cmath>

#include "groebner/algebra/stop.hpp"

namespace groebner::detail::solving {

Evaluation::Evaluation(const Ball& z, slong precision, std::size_t terms)
    : powers_(2 + static_cast<std::size_t>(std::sqrt(terms))), precision_(precision) {
  stop_if_asked();
  _acb_vec_set_powers(powers_.front(), z, std::ssize(powers_), precision);
}

Ball Evaluation::of(const IntegerPoly& f) const {
  stop_if_asked();
  const slong run = std::ssize(powers_) - 1;
  Ball value;
  for (slong first = (f->length - 1) / run * run; first >= 0; first -= run) {
    acb_mul(value, value, powers_.back(), precision_);
    const slong count = std::min(run, f->length - first);
    if (_fmpz_vec_is_zero(f->coeffs + first, count) != 0) continue;
    Ball sum;
    acb_dot_fmpz(sum, value, 0, powers_.front(), 1, f->coeffs + first, 1, count, precision_);
    value = std::move(sum);
  }
  return value;
}

}  // namespace groebner::detail::solving
