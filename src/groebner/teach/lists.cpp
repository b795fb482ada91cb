#include "groebner/teach/lists.hpp"

#include <algorithm>

#include "groebner/algebra/consequences.hpp"
#include "groebner/buchberger/s_criterion.hpp"
#include "groebner/ideal/components.hpp"
#include "groebner/ideal/dimension.hpp"
#include "groebner/ideal/other_rings.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/reduced/minimal_basis.hpp"
#include "groebner/reduced/reduced_basis.hpp"
#include "groebner/solve/solve.hpp"
#include "groebner/teach/slips.hpp"
#include "groebner/teach/values.hpp"
#include "groebner/text/expression/place.hpp"
#include "groebner/text/print.hpp"

namespace groebner::detail::teach {
namespace {

Formula listed(const Polynomials& list) {
  Formulas parts;
  for (const Polynomial& f : list) parts.push_back(formula(f));
  return joined(parts, ", ");
}

Phrase why_no_member(const Polynomial& f, const Ideal& ideal) {
  Phrase words = Phrase(formula(f)) << " is not in the ideal.";
  for (const Polynomial& g : ideal.basis()) {
    if (leading_monomial(g) != leading_monomial(f) || g.terms().size() == 1) continue;
    const Polynomial meant = leading_coefficient(f) * g;
    if (const auto slip = slip_between(meant, f))
      return words << " Was " << formula(meant) << " meant?";
  }
  return words;
}

std::optional<Phrase> why_no_basis(Polynomials list, const Ideal& ideal) {
  std::erase_if(list, [](const Polynomial& f) { return f.is_zero(); });
  for (const Polynomial& f : list) {
    if (!ideal.contains(f)) return why_no_member(f, ideal);
  }
  if (const auto failing = first_failing_pair(list)) {
    const auto [i, j] = failing->pair;
    return Phrase("Stopped too soon: ")
           << applied("S", listed({list[i], list[j]})) << " leaves the remainder "
           << formula(failing->remainder) << ".";
  }
  for (const Polynomial& f : ideal.generators()) {
    if (!remainder(f, list).is_zero())
      return Phrase("The list generates a smaller ideal, without ") << formula(f) << ".";
  }
  return std::nullopt;
}

std::optional<Phrase> why_not_minimal(const Polynomials& basis) {
  const auto spare = first_redundant_element(basis);
  if (!spare) return std::nullopt;
  Phrase words = Phrase("It is a Gröbner basis, but ")
                 << formula(basis[spare->index]) << " is not needed";
  if (spare->divisor)
    words << ": the leading term of " << formula(basis[*spare->divisor]) << " divides its own";
  return words << ".";
}

std::optional<Phrase> why_not_reduced(const Polynomials& minimal) {
  const auto fault = first_unreduced_term(minimal);
  if (!fault) return std::nullopt;
  const Polynomial& f = minimal[fault->index];
  if (!fault->divisor) return Phrase(formula(f)) << " is not monic.";
  return Phrase("Stopped too soon: the term ")
         << formula(f.ring(), fault->term) << " of " << formula(f) << " can be reduced by "
         << formula(minimal[*fault->divisor]) << ".";
}

// The generators and then the coordinates.
Polynomials with_coordinates(const std::vector<std::string>& points, const Ideal& ideal) {
  std::vector<std::string> values;
  for (const Polynomial& f : ideal.generators()) values.push_back(to_string(f));
  for (const std::string& point : points) {
    const std::vector<std::string> coordinates = items_of(point);
    if (coordinates.size() != ideal.ring().variable_count() ||
        point.find('=') != std::string::npos || point.find("±") != std::string::npos) {
      throw InputError("write each solution out, as values in brackets for (" +
                       join(ideal.ring().variables(), ", ") + ")");
    }
    values.insert(values.end(), coordinates.begin(), coordinates.end());
  }
  return read_together(ideal.ring(), values);
}

// Nothing if there are infinitely many.
std::optional<std::size_t> number_of_solutions(const Ideal& ideal) {
  if (ideal.ring().field().is_finite())
    return list_points(ideal, {}, {}).points.value_or(std::vector<Solution>{}).size();
  if (!has_finitely_many_solutions(ideal)) return std::nullopt;
  return degree_of(ideal_like(ideal, ideal.ring(), radical(ideal).value));
}

}  // namespace

Finding judge_basis(Claim::Kind kind, const Polynomials& list, const Ideal& ideal) {
  auto fault = why_no_basis(list, ideal);
  if (!fault && kind != Claim::Kind::basis) fault = why_not_minimal(list);
  if (!fault && kind == Claim::Kind::reduced) fault = why_not_reduced(list);
  return fault ? wrong(*fault, listed(ideal.basis())) : Finding{};
}

Finding judge_solutions(const std::vector<std::string>& points, const Ideal& ideal) {
  const Polynomials read = with_coordinates(points, ideal);
  const std::size_t equations = ideal.generators().size();
  const std::size_t n = ideal.ring().variable_count();
  std::vector<theory::Point> different;
  for (std::size_t k = 0; k < points.size(); ++k) {
    theory::Point a;
    for (std::size_t i = 0; i < n; ++i) {
      const Polynomial& value = read[equations + k * n + i];
      if (!value.is_constant()) throw InputError("a solution holds numbers, and no variable");
      a.push_back(value.coefficient(Monomial::one(n)));
    }
    for (std::size_t i = 0; i < equations; ++i) {
      if (theory::value_at(read[i], a).is_zero()) continue;
      return wrong(Phrase() << quote(points[k]) << " is no solution: " << formula(read[i]) << " is "
                            << formula(theory::value_at(read[i], a), read[i].ring().field())
                            << " there.");
    }
    if (std::ranges::count(different, a) == 0) different.push_back(a);
  }
  const auto due = number_of_solutions(ideal);
  if (!due) return wrong("There are infinitely many solutions.");
  if (*due == different.size()) return {};
  const bool may_be_complex = ideal.ring().field().characteristic() == 0;
  return wrong(Phrase("Stopped too soon: this is ")
               << std::to_string(different.size()) << " of " << std::to_string(*due)
               << (may_be_complex ? ", counting any complex solutions." : "."));
}

}  // namespace groebner::detail::teach
