#include "groebner/reduced/invariants.hpp"

#include <algorithm>

#include "groebner/algebra/error.hpp"
#include "groebner/basis/quotient.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner::theory {

std::optional<std::vector<std::size_t>> partners_by_lead(const Polynomials& minimal,
                                                         const Polynomials& basis) {
  std::vector<std::size_t> partners;
  for (const Polynomial& g : minimal) {
    const auto partner = std::ranges::find(basis, leading_monomial(g), leading_monomial);
    if (partner == basis.end()) return std::nullopt;
    partners.push_back(static_cast<std::size_t>(partner - basis.begin()));
  }
  return partners;
}

Polynomials elements_to_spare(const Polynomials& minimal, const Polynomials& basis) {
  const auto partners = partners_by_lead(minimal, basis);
  if (!partners) throw InputError("pass a minimal basis and a Gröbner basis of the same ideal");
  Polynomials spare;
  for (std::size_t i = 0; i < basis.size(); ++i) {
    if (std::ranges::count(*partners, i) == 0) spare.push_back(basis[i]);
  }
  return spare;
}

Polynomials irredundant_generators(const Ring& ring, const std::vector<Scalar>& a) {
  const Polynomial x = Polynomial::variable(ring, 0);
  Polynomials f(a.size(), x);
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < a.size(); ++j) {
      if (j != i) f[i] = f[i] * (x - Polynomial::constant(ring, a[j]));
    }
  }
  return f;
}

bool inherits_from_basis(const Polynomials& list, const Polynomials& basis) {
  const auto is_member = [&](const Polynomial& f) {
    return !f.is_zero() && is_member_by_basis(f, basis);
  };
  return std::ranges::all_of(list, is_member) && partners_by_lead(list, basis).has_value() &&
         partners_by_lead(basis, list).has_value();
}

}  // namespace groebner::theory
