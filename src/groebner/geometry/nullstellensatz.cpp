#include "groebner/geometry/nullstellensatz.hpp"

#include <algorithm>

#include "groebner/division/division.hpp"
#include "groebner/geometry/elimination_ideal.hpp"
#include "groebner/geometry/tools.hpp"

namespace groebner::theory {

Polynomials tilting_for(const Polynomial& f) {
  const auto base = static_cast<Exponent>(total_degree(f) + 1);
  Polynomials images = detail::variables_of(f.ring());
  Polynomial shift = images[0];
  for (std::size_t i = 1; i < images.size(); ++i) {
    shift = power(shift, base);
    images[i] += shift;
  }
  return images;
}

bool has_a_solution(const Polynomials& generators) {
  return std::ranges::none_of(detail::course_reduced_basis(generators), &Polynomial::is_constant);
}

std::optional<Exponent> power_in_ideal(const Polynomial& f, const Polynomials& basis,
                                       Exponent most) {
  Polynomial r = detail::one_of(f.ring());
  for (Exponent m = 1; m <= most; ++m) {
    r = remainder(r * f, basis);
    if (r.is_zero()) return m;
  }
  return std::nullopt;
}

Polynomials saturation(const Polynomials& generators, const Polynomial& f) {
  const Ring wider = detail::with_helper_variable(f.ring());
  Polynomials list = detail::all_in(wider, generators);
  list.push_back(detail::one_of(wider) - Polynomial::variable(wider, 0) * change_ring(f, wider));
  return detail::all_in(f.ring(), elimination_basis(list, 1));
}

bool is_in_radical(const Polynomial& f, const Polynomials& generators) {
  return std::ranges::any_of(saturation(generators, f), &Polynomial::is_constant);
}

bool have_the_same_solutions(const Polynomials& first, const Polynomials& second) {
  return std::ranges::all_of(first,
                             [&](const Polynomial& f) { return is_in_radical(f, second); }) &&
         std::ranges::all_of(second, [&](const Polynomial& g) { return is_in_radical(g, first); });
}

}  // namespace groebner::theory
