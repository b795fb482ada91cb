#include "groebner/geometry/irreducible.hpp"

#include <algorithm>

#include "groebner/basis/quotient.hpp"
#include "groebner/geometry/tools.hpp"

namespace groebner::theory {

std::optional<std::pair<Polynomials, Polynomials>> split_by(const Polynomial& f,
                                                            const Polynomial& g,
                                                            const Polynomials& basis) {
  if (!is_member_by_basis(f * g, basis) || is_member_by_basis(f, basis) ||
      is_member_by_basis(g, basis))
    return std::nullopt;
  return {{detail::both(basis, {f}), detail::both(basis, {g})}};
}

// The larger ideal has the smaller variety.
std::vector<Polynomials> irredundant(std::vector<Polynomials> primes) {
  std::vector<Polynomials> kept;
  while (!primes.empty()) {
    const Polynomials last = std::move(primes.back());
    primes.pop_back();
    const auto lies_in_last = [&](const Polynomials& other) {
      return std::ranges::all_of(other,
                                 [&](const Polynomial& g) { return is_member_by_basis(g, last); });
    };
    if (std::ranges::none_of(primes, lies_in_last) && std::ranges::none_of(kept, lies_in_last))
      kept.push_back(last);
  }
  return kept;
}

}  // namespace groebner::theory
