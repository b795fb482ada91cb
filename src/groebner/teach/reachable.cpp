#include "groebner/teach/reachable.hpp"

#include <map>
#include <set>
#include <string>
#include <utility>

#include "groebner/order/leading_term.hpp"
#include "groebner/text/print.hpp"

namespace groebner::detail::teach {
namespace {

// The largest term that is ever reduced can't come back. So no step touches a term above the first
// difference, and that one has to go.
bool is_found_by_search(const Polynomial& from, const Polynomial& to, const Polynomials& rules,
                        bool only_at_first_difference) {
  std::set<std::string> seen;
  for (Polynomials open{from}; !open.empty();) {
    const Polynomial f = std::move(open.back());
    open.pop_back();
    if (f == to) return true;
    const Monomial first = leading_monomial(f - to);
    if (!to.coefficient(first).is_zero() || !seen.insert(to_string(f)).second) continue;
    for (const Term& term : f.terms()) {
      if (f.ring().order().greater(term.monomial, first)) continue;
      for (const Polynomial& g : rules) {
        stop_if_asked(f.terms().size());
        if (divides(leading_monomial(g), term.monomial))
          open.push_back(f - (term / leading_term(g)) * g);
      }
      if (only_at_first_difference) break;
    }
  }
  return false;
}

// Steps subtract multiples of the rules, at monomials that `from` has or that other steps bring in.
bool is_in_span_of_steps(const Polynomial& from, const Polynomial& to, const Polynomials& rules) {
  std::map<std::vector<Exponent>, Polynomial> pivots;
  const auto eliminated = [&](Polynomial f) {
    while (!f.is_zero() && pivots.contains(multidegree(f)))
      f -= leading_coefficient(f) * pivots.at(multidegree(f));
    return f;
  };
  std::set<std::vector<Exponent>> seen;
  Monomials open;
  const auto meet = [&](const Polynomial& f) {
    for (const Term& term : f.terms()) {
      if (seen.insert(term.monomial.exponents()).second) open.push_back(term.monomial);
    }
  };
  for (meet(from); !open.empty();) {
    const Monomial m = std::move(open.back());
    open.pop_back();
    for (const Polynomial& g : rules) {
      if (!divides(leading_monomial(g), m)) continue;
      const Polynomial step = (m / leading_monomial(g)) * g;
      meet(step);
      if (const Polynomial row = eliminated(step); !row.is_zero())
        pivots.emplace(multidegree(row), monic(row));
    }
  }
  return eliminated(from - to).is_zero();
}

}  // namespace

bool is_reachable(const Polynomial& from, const Polynomial& to, const Polynomials& rules) {
  // Nearly every right line is found by the first search, and every slip by linear algebra.
  constexpr std::uint64_t steps_of_a_first_try = 100'000;
  const auto at_once =
      within(steps_of_a_first_try, [&] { return is_found_by_search(from, to, rules, true); });
  if (at_once.value_or(false)) return true;
  return is_in_span_of_steps(from, to, rules) && is_found_by_search(from, to, rules, false);
}

}  // namespace groebner::detail::teach
