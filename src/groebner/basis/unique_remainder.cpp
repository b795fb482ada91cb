#include "groebner/basis/unique_remainder.hpp"

#include <cstddef>

#include "groebner/algebra/combination.hpp"
#include "groebner/algebra/error.hpp"
#include "groebner/division/division.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner::theory {
namespace {

// Divides p twice: at once, and after a step that uses `multiple` to remove its leading monomial.
std::optional<Ambiguity> ambiguity_at(const Polynomial& p, const Polynomial& multiple,
                                      const Polynomials& list) {
  const Polynomial stepped = p - p.coefficient(leading_monomial(multiple)) * monic(multiple);
  Ambiguity forms{p, remainder(p, list), remainder(stepped, list)};
  if (forms.one_form == forms.other_form) return std::nullopt;
  return forms;
}

}  // namespace

Splitting split_by_basis(const Polynomial& f, const Polynomials& basis) {
  const auto [quotients, r] = divide(f, basis);
  return {.member = combination(f.ring(), quotients, basis), .remainder = r};
}

std::optional<Polynomial> first_disagreement(const Polynomials& first, const Polynomials& second,
                                             const Polynomials& dividends) {
  for (const Polynomial& f : dividends) {
    if (remainder(f, first) != remainder(f, second)) return f;
  }
  return std::nullopt;
}

std::optional<Ambiguity> find_ambiguity(const Polynomials& cofactors, const Polynomials& list) {
  if (cofactors.size() != list.size()) throw InputError("give one cofactor for each polynomial");
  if (list.empty()) return std::nullopt;
  Polynomial sum(list[0].ring());
  for (std::size_t i = 0; i < list.size(); ++i) {
    for (const Term& term : cofactors[i].terms()) {
      // The step leads to the same polynomial from the sum before and from the sum after.
      const Polynomial multiple = term * list[i];
      if (auto found = ambiguity_at(sum, multiple, list)) return found;
      sum += multiple;
      if (auto found = ambiguity_at(sum, multiple, list)) return found;
    }
  }
  return std::nullopt;
}

}  // namespace groebner::theory
