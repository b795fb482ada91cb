#include "groebner/ideal/eliminant.hpp"

#include <algorithm>

#include "groebner/fields/factoring.hpp"
#include "groebner/ideal/dimension.hpp"
#include "groebner/ideal/elimination.hpp"
#include "groebner/ideal/span.hpp"
#include "groebner/ideal/unused_letter.hpp"

namespace groebner::detail {
namespace {

// Up to this degree, plain linear algebra is quick and needs no proof.
constexpr std::size_t small_degree = 24;

// Reduces 1, f, f², … until the normal form of one depends on those of the earlier ones.
Polynomial first_dependence(const Ideal& ideal, const Polynomial& f, const Ring& line) {
  const Polynomial t = Polynomial::variable(line, 0);
  Span powers;
  for (Described next{ideal.normal_form(power(f, 0)), power(t, 0)};;
       next = {ideal.normal_form(f * next.value), t * next.formula}) {
    next = powers.reduced(std::move(next));
    if (next.value.is_zero()) return next.formula;
    powers.add(next);
  }
}

// For a variable, it may stand in the basis already.
std::optional<Polynomial> from_the_basis(const Ideal& ideal, std::size_t variable,
                                         const Ring& line) {
  const auto is_power = [&](const Term& term) {
    return term.monomial[variable] == term.monomial.degree();
  };
  for (const Polynomial& g : ideal.basis()) {
    if (!std::ranges::all_of(g.terms(), is_power)) continue;
    Polynomial m(line);
    for (const auto& [c, monomial] : g.terms()) m += Term{c, Monomial{monomial[variable]}};
    return m;
  }
  return std::nullopt;
}

}  // namespace

Found<Polynomial> eliminant(const Ideal& ideal, const Polynomial& f,
                            const std::vector<std::string>& free) {
  const Ring& ring = ideal.ring();
  std::vector<std::string> names{unused_letter(ring, "tsuT")};
  names.insert(names.end(), free.begin(), free.end());
  const Ring target = graded_ring(ring.field(), names);
  const Polynomials variables = variables_of(ring);
  const auto variable =
      static_cast<std::size_t>(std::ranges::find(variables, f) - variables.begin());
  const bool is_variable = variable < variables.size();
  if (free.empty()) {
    if (auto m = is_variable ? from_the_basis(ideal, variable, target) : std::nullopt)
      return {std::move(*m), ideal.is_proved()};
    if (degree_of(ideal) <= small_degree || !is_prime_field(ring.field()))
      return {first_dependence(ideal, f, target), ideal.is_proved()};
  }

  Found<Polynomials> left{{}, true};
  if (is_variable) {
    names.front() = ring.variables()[variable];
    left = eliminate(ideal, graded_ring(ring.field(), names));
  } else {
    std::vector<std::string> all = ring.variables();
    all.push_back(names.front());
    const Ring wider = graded_ring(ring.field(), all);
    Polynomials graph{Polynomial::variable(wider, ring.variable_count()) - change_ring(f, wider)};
    for (const Polynomial& g : ideal.basis()) graph.push_back(change_ring(g, wider));
    left = eliminate(ideal_like(ideal, wider, graph), target);
  }
  return {composed(gcd_of(left.value), variables_of(target), target),
          left.proved && ideal.is_proved()};
}

Polynomial value_at(const Polynomial& m, const Polynomial& f) {
  Polynomials values{f};
  for (std::size_t i = 1; i < m.ring().variable_count(); ++i)
    values.push_back(change_ring(Polynomial::variable(m.ring(), i), f.ring()));
  return composed(m, values, f.ring());
}

}  // namespace groebner::detail
