#include "groebner/reduced/reduced_basis.hpp"

#include <algorithm>
#include <utility>

#include "groebner/buchberger/s_criterion.hpp"
#include "groebner/buchberger/working_list.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/reduced/minimal_basis.hpp"

namespace groebner {
namespace {

// Leaves a zero in its place, which division skips: what remains is "the others".
Polynomial take_out(Polynomials& list, std::size_t index) {
  return std::exchange(list[index], Polynomial(list[index].ring()));
}

void reduce_by_the_others(std::size_t index, Polynomials& basis, const Observer& observe) {
  const Polynomial g = take_out(basis, index);
  Division division = divide(g, basis);
  basis[index] = g;
  if (division.remainder != g) {
    detail::make_step(ElementReduced{index, std::move(division)}, basis, observe);
  }
}

}  // namespace

std::optional<UnreducedTerm> first_unreduced_term(const Polynomials& basis) {
  detail::require_one_ring(basis);
  Polynomials others = basis;
  for (std::size_t i = 0; i < basis.size(); ++i) {
    Polynomial g = take_out(others, i);
    for (const Term& term : g.terms()) {
      if (const auto j = first_divisor_of(term.monomial, others)) return UnreducedTerm{i, term, j};
    }
    if (!g.is_zero() && leading_coefficient(g) != g.ring().field().one()) {
      return UnreducedTerm{i, leading_term(g), std::nullopt};
    }
    others[i] = std::move(g);
  }
  return std::nullopt;
}

bool is_reduced_basis(const Polynomials& list) {
  return !first_unreduced_term(list) && std::ranges::none_of(list, &Polynomial::is_zero) &&
         is_groebner_basis(list);
}

std::optional<UnreducedTerm> theory::unreduced_term_from_redundancy(const Polynomials& basis) {
  const auto redundant = first_redundant_element(basis);
  if (!redundant) return std::nullopt;
  return UnreducedTerm{redundant->index, leading_term(basis[redundant->index]), redundant->divisor};
}

Polynomials theory::interreduce_at_once(const Polynomials& minimal) {
  Polynomials reduced;
  for (std::size_t i = 0; i < minimal.size(); ++i) {
    Polynomials others = minimal;
    const Polynomial g = take_out(others, i);
    reduced.push_back(monic(remainder(g, others)));
  }
  return reduced;
}

Polynomials reduced_basis(const Polynomials& groebner_basis, const Observer& observe) {
  Polynomials basis = minimal_basis(groebner_basis, observe);
  for (std::size_t i = 0; i < basis.size(); ++i) detail::make_monic(i, basis, observe);
  for (std::size_t i = 0; i < basis.size(); ++i) reduce_by_the_others(i, basis, observe);
  std::ranges::sort(basis, [](const Polynomial& f, const Polynomial& g) {
    return f.ring().order().greater(leading_monomial(f), leading_monomial(g));
  });
  return basis;
}

}  // namespace groebner
