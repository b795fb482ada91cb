#include "support/oracle.hpp"

#include <algorithm>
#include <functional>
#include <set>
#include <utility>

#include "groebner/order/leading_term.hpp"

namespace groebner::oracle {
namespace {

// Visits the multiples whose leading monomial is among `pending` or occurs in a visited multiple,
// until `visit` returns false. They are finitely many, as each brings only smaller monomials.
void visit_multiples(const Polynomials& list, Monomials pending,
                     const std::function<bool(const Polynomial&)>& visit) {
  std::set<std::vector<Exponent>> seen;
  for (std::size_t next = 0; next < pending.size(); ++next) {
    const Monomial top = pending[next];
    if (!seen.insert(top.exponents()).second) continue;
    for (const Polynomial& g : list) {
      if (g.is_zero() || !divides(leading_monomial(g), top)) continue;
      const Polynomial multiple = (top / leading_monomial(g)) * g;
      if (!visit(multiple)) return;
      for (const Term& term : multiple.terms()) pending.push_back(term.monomial);
    }
  }
}

// The lcm of two monomials divides their product, and the lcm of them all.
std::uint64_t degree_bound(Monomials leads) {
  std::ranges::sort(leads, std::greater(), &Monomial::degree);
  Monomial common = leads[0];
  for (const Monomial& lead : leads) common = lcm(common, lead);
  return std::min(common.degree(), leads[0].degree() + leads[1].degree());
}

}  // namespace

Span::Span(const Polynomials& vectors) {
  for (const Polynomial& f : vectors) insert(f);
}

std::optional<Polynomial> Span::insert(const Polynomial& f) {
  Polynomial row = eliminate(f);
  if (row.is_zero()) return std::nullopt;
  budget_.spend(row);
  rows_.emplace(multidegree(row), monic(row));
  return row;
}

bool Span::contains(const Polynomial& f) const { return eliminate(f).is_zero(); }

Monomials Span::leading_monomials() const {
  Monomials leads;
  for (const auto& [exponents, row] : rows_) leads.emplace_back(exponents);
  return leads;
}

Polynomial Span::eliminate(Polynomial f) const {
  while (!f.is_zero()) {
    const auto pivot = rows_.find(multidegree(f));
    if (pivot == rows_.end()) break;
    budget_.spend(pivot->second.terms().size());
    f -= leading_coefficient(f) * pivot->second;
  }
  return f;
}

Monomials monomials_up_to(std::size_t variable_count, std::uint64_t degree) {
  Monomials all{Monomial::one(variable_count)};
  // Multiplying only by the variables up to a monomial's first makes each product once.
  for (std::size_t next = 0; next < all.size() && all[next].degree() < degree; ++next) {
    for (std::size_t i = 0; i < variable_count; ++i) {
      all.push_back(all[next] * Monomial::variable(variable_count, i));
      if (all[next][i] > 0) break;
    }
  }
  return all;
}

Polynomials multiples_up_to(const Polynomials& generators, std::uint64_t degree) {
  Polynomials multiples;
  for (const Polynomial& g : generators) {
    if (g.is_zero() || total_degree(g) > degree) continue;
    for (const Monomial& m : monomials_up_to(g.ring().variable_count(), degree - total_degree(g))) {
      multiples.push_back(m * g);
    }
  }
  return multiples;
}

bool is_combination_up_to(const Polynomial& f, const Polynomials& generators,
                          std::uint64_t degree) {
  return Span(multiples_up_to(generators, degree)).contains(f);
}

std::optional<Polynomial> hidden_leading_term(const Polynomials& list) {
  const Monomials leads = leading_monomials(list);
  if (leads.size() < 2) return std::nullopt;  // LM(hg) = LM(h) LM(g)
  const auto is_hidden = [&](const Polynomial& f) {
    return std::ranges::none_of(leads, [&](auto& m) { return divides(m, leading_monomial(f)); });
  };
  Span span;
  std::optional<Polynomial> found;
  visit_multiples(list, monomials_up_to(leads[0].variable_count(), degree_bound(leads)),
                  [&](const Polynomial& multiple) {
                    if (auto row = span.insert(multiple); row && is_hidden(*row)) found = row;
                    return !found;
                  });
  return found;
}

bool is_basis(const Polynomials& list) { return !hidden_leading_term(list); }

bool is_member(const Polynomial& f, const Polynomials& basis) {
  Monomials monomials;
  for (const Term& term : f.terms()) monomials.push_back(term.monomial);
  Span span;
  visit_multiples(basis, std::move(monomials), [&](const Polynomial& multiple) {
    span.insert(multiple);
    return true;
  });
  return span.contains(f);
}

}  // namespace groebner::oracle
