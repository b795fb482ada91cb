#include "groebner/monomial/monomial_ideal.hpp"

#include <algorithm>

namespace groebner {

MonomialIdeal::MonomialIdeal(std::size_t variable_count, const Monomials& generators)
    : variable_count_(variable_count) {
  for (const Monomial& generator : generators) {
    if (contains(generator)) continue;
    std::erase_if(corners_, [&](const Monomial& corner) { return divides(generator, corner); });
    corners_.push_back(generator);
  }
}

bool MonomialIdeal::contains(const Monomial& monomial) const {
  detail::require_variable_count(monomial, variable_count_);
  return std::ranges::any_of(corners_, [&](const Monomial& m) { return divides(m, monomial); });
}

bool MonomialIdeal::contains(const Polynomial& f) const {
  return std::ranges::all_of(f.terms(), [&](const Term& t) { return contains(t.monomial); });
}

bool MonomialIdeal::contains(const MonomialIdeal& other) const {
  return std::ranges::all_of(other.corners_, [&](const Monomial& m) { return contains(m); });
}

}  // namespace groebner
