#include "groebner/reduced/minimal_basis.hpp"

#include <cstddef>
#include <utility>

#include "groebner/basis/leading_ideal.hpp"
#include "groebner/buchberger/s_criterion.hpp"
#include "groebner/buchberger/working_list.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner {
namespace {

Polynomials without(std::size_t index, Polynomials list) {
  list.erase(list.begin() + static_cast<std::ptrdiff_t>(index));
  return list;
}

}  // namespace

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

// Every list between a Gröbner basis and a larger one is a Gröbner basis, so the search may leave
// out one element at a time, and give up where that fails.
Polynomials theory::shortest_subbasis(const Polynomials& basis) {
  Polynomials shortest = basis;
  for (std::size_t i = 0; i < basis.size(); ++i) {
    const Polynomials others = without(i, basis);
    if (leading_ideal(basis[i].ring(), others) != leading_ideal(basis[i].ring(), basis)) continue;
    Polynomials candidate = shortest_subbasis(others);
    if (candidate.size() < shortest.size()) shortest = std::move(candidate);
  }
  return shortest;
}

bool is_minimal_basis(const Polynomials& list) {
  return !first_redundant_element(list) && is_groebner_basis(list);
}

std::optional<Pair> theory::first_shared_lead(const Polynomials& list) {
  for (const Pair pair : detail::pairs_among(list.size())) {
    if (leading_monomial(list[pair.first]) == leading_monomial(list[pair.second])) return pair;
  }
  return std::nullopt;
}

Polynomials minimal_basis(Polynomials basis, const Observer& observe) {
  while (const auto redundant = first_redundant_element(basis)) {
    detail::make_step(*redundant, basis, observe);
  }
  return basis;
}

Polynomials theory::minimal_basis_in_one_pass(Polynomials basis) {
  for (std::size_t i = 0; i < basis.size();) {
    Polynomials others = without(i, basis);
    if (leading_ideal(basis[i].ring(), others).contains(leading_monomial(basis[i]))) {
      basis = std::move(others);
    } else {
      ++i;
    }
  }
  return basis;
}

}  // namespace groebner
