#include "groebner/division/regions.hpp"

#include <algorithm>

#include "groebner/algebra/error.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner::theory {
namespace {

void require_quotient_count(const Division& division, std::size_t count) {
  if (division.quotients.size() != count) {
    throw InputError("a division needs exactly one quotient for each divisor");
  }
}

bool lies_in_region(const Polynomial& f, std::optional<std::size_t> region,
                    const Polynomials& divisors) {
  return std::ranges::all_of(f.terms(), [&](const Term& term) {
    return first_divisor_of(term.monomial, divisors) == region;
  });
}

}  // namespace

bool keeps_to_regions(const Division& division, const Polynomials& divisors) {
  require_quotient_count(division, divisors.size());
  for (std::size_t i = 0; i < divisors.size(); ++i) {
    const Polynomial& q = division.quotients[i];
    if (q.is_zero()) continue;
    if (divisors[i].is_zero()) return false;
    if (!lies_in_region(leading_monomial(divisors[i]) * q, i, divisors)) return false;
  }
  return lies_in_region(division.remainder, std::nullopt, divisors);
}

Division superpose(Division of_f, const Scalar& c, const Division& of_g) {
  require_quotient_count(of_g, of_f.quotients.size());
  for (std::size_t i = 0; i < of_f.quotients.size(); ++i)
    of_f.quotients[i] += c * of_g.quotients[i];
  of_f.remainder += c * of_g.remainder;
  return of_f;
}

}  // namespace groebner::theory
