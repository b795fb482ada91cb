#include "groebner/order/least_monomial.hpp"

#include <algorithm>
#include <cstdint>

#include "groebner/algebra/error.hpp"

namespace groebner::theory {
namespace {

// Each monomial arises once: from 1, by multiplying in its variables from first to last.
Monomials all_up_to_degree(std::size_t variable_count, std::uint64_t degree) {
  Monomials all{Monomial::one(variable_count)};
  for (std::size_t i = 0; i < variable_count; ++i) {
    const Monomial x = Monomial::variable(variable_count, i);
    for (std::size_t j = 0; j < all.size(); ++j) {
      if (all[j].degree() < degree) all.push_back(all[j] * x);
    }
  }
  return all;
}

}  // namespace

Monomial lex_least(Monomials set) {
  if (set.empty()) throw InputError("the empty set has no least monomial");
  const std::size_t n = set.front().variable_count();
  for (const Monomial& m : set) detail::require_variable_count(m, n);
  for (std::size_t i = 0; i < n; ++i) {
    Exponent lowest = max_exponent;
    for (const Monomial& m : set) lowest = std::min(lowest, m[i]);
    std::erase_if(set, [&](const Monomial& m) { return m[i] != lowest; });
  }
  return set.front();
}

Monomials predecessors(const MonomialOrder& order, const Monomial& m) {
  Monomials smaller = all_up_to_degree(m.variable_count(), m.degree());
  std::erase_if(smaller, [&](const Monomial& a) { return !order.less(a, m); });
  std::ranges::sort(smaller,
                    [&](const Monomial& a, const Monomial& b) { return order.less(a, b); });
  return smaller;
}

}  // namespace groebner::theory
