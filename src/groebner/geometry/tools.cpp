#include "groebner/geometry/tools.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <utility>

#include "groebner/buchberger/with_criteria.hpp"
#include "groebner/order/named_orders.hpp"
#include "groebner/reduced/reduced_basis.hpp"

namespace groebner::detail {

Polynomial composed(const Polynomial& f, const Polynomials& values, const Ring& target) {
  std::map<std::pair<std::size_t, Exponent>, Polynomial> powers;
  Polynomial sum(target);
  for (const auto& [c, monomial] : f.terms()) {
    Polynomial product = Polynomial::constant(target, c);
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (monomial[i] == 0) continue;
      auto known = powers.find({i, monomial[i]});
      if (known == powers.end())
        known = powers.emplace(std::pair(i, monomial[i]), power(values[i], monomial[i])).first;
      product = product * known->second;
    }
    sum += std::move(product);
  }
  return sum;
}

Polynomials variables_of(const Ring& ring) {
  Polynomials variables;
  for (std::size_t i = 0; i < ring.variable_count(); ++i)
    variables.push_back(Polynomial::variable(ring, i));
  return variables;
}

Polynomial one_of(const Ring& ring) { return Polynomial::constant(ring, ring.field().one()); }

Ring with_helper_variable(const Ring& ring) {
  std::vector<std::string> names = ring.variables();
  std::string name = "t";
  while (std::ranges::count(names, name) > 0 || constant_named(ring.field(), name) != nullptr)
    name += "0";
  names.insert(names.begin(), name);
  return {ring.field(), names, elimination_order(names.size(), 1)};
}

Polynomials all_in(const Ring& ring, const Polynomials& list) {
  Polynomials moved;
  for (const Polynomial& f : list) moved.push_back(change_ring(f, ring));
  return moved;
}

Polynomials both(Polynomials first, const Polynomials& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

Polynomials course_reduced_basis(const Polynomials& generators) {
  return reduced_basis(buchberger_criteria(generators));
}

Exponent degree_in(std::size_t variable, const Polynomial& f) {
  Exponent degree = 0;
  for (const Term& term : f.terms()) degree = std::max(degree, term.monomial[variable]);
  return degree;
}

Polynomial coefficient_in(std::size_t variable, Exponent d, const Polynomial& f) {
  const Monomial power = Monomial::variable(f.ring().variable_count(), variable, d);
  Polynomial coefficient(f.ring());
  for (const auto& [c, m] : f.terms()) {
    if (m[variable] == d) coefficient += Term{c, m / power};
  }
  return coefficient;
}

Polynomial exact_quotient(const Polynomial& f, const Polynomial& g) {
  return divide(f, {g}).quotients.front();
}

}  // namespace groebner::detail
