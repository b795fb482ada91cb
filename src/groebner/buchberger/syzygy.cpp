#include "groebner/buchberger/syzygy.hpp"

#include "groebner/algebra/error.hpp"
#include "groebner/buchberger/cancellation.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner::theory {

Polynomials s_syzygy(Pair pair, const Polynomials& list) {
  const auto [u, v] = s_multipliers(list.at(pair.first), list.at(pair.second));
  Polynomials syzygy(list.size(), Polynomial(list.front().ring()));
  syzygy[pair.first] += u;
  syzygy[pair.second] -= v;
  return syzygy;
}

std::vector<SyzygyMultiple> syzygy_decomposition(const Polynomials& a, const Polynomials& list) {
  std::vector<std::size_t> places;
  std::vector<Term> terms;
  Polynomials involved;
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (a[i].is_zero()) continue;
    if (a[i].terms().size() > 1) throw InputError("each entry must be zero or a single term");
    places.push_back(i);
    terms.push_back(leading_term(a[i]));
    involved.push_back(list.at(i));
  }
  const std::vector<Term> c = cancellation(terms, involved);
  std::vector<SyzygyMultiple> parts;
  for (std::size_t i = 0; i < c.size(); ++i) {
    if (!c[i].coefficient.is_zero()) parts.push_back({c[i], {places[i], places[i + 1]}});
  }
  return parts;
}

void add_multiple(Polynomials& sum, const Term& factor, const Polynomials& summand) {
  for (std::size_t i = 0; i < summand.size(); ++i) sum.at(i) += factor * summand[i];
}

}  // namespace groebner::theory
