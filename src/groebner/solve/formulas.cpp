#include "groebner/solve/formulas.hpp"

#include <ranges>

#include "groebner/explain/formula.hpp"
#include "groebner/fields/unfolding.hpp"
#include "groebner/ideal/assumptions.hpp"
#include "groebner/ideal/other_rings.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/solve/tower.hpp"
#include "groebner/text/latex.hpp"

namespace groebner::detail::solving {
namespace {

// With the part that has no root first, over one denominator: (-b + sqrt(b^2 - 4*a*c))/(2*a).
std::string spell_formula(const Polynomial& f, const Notation& notation) {
  const Monomial one = Monomial::one(f.ring().variable_count());
  if (f.is_constant()) return spell_alone(f.coefficient(one), notation);
  const Polynomial top = without_fractions(f);
  const Scalar rootless = top.coefficient(one);
  std::string sum = rootless.is_zero() ? "" : spell_alone(rootless, notation);
  for (const Term& term : std::views::reverse(top.terms())) {
    if (term.monomial != one) add(sum, spell(term, notation), notation);
  }
  std::string bottom = spell_alone(leading_coefficient(top) / leading_coefficient(f), notation);
  if (bottom == "1") return sum;
  const auto& [before, between, after] = notation.quotient;
  if (before.empty() && top.terms().size() > 1) sum = "(" + sum + ")";
  if (before.empty() && bottom.find_first_of("*+-/") != std::string::npos)
    bottom = "(" + bottom + ")";
  return before + sum + between + bottom + after;
}

// The values at the point where the roots have these signs. A root under another has its sign too.
std::vector<std::string> spelled_point(const Tower& tower, const Polynomials& signed_roots,
                                       Notation notation) {
  const auto spelled = [&](const Polynomial& f) {
    return spell_formula(composed(f, signed_roots, tower.ring), notation);
  };
  for (std::size_t k = 0; k < tower.radicands.size(); ++k)
    notation.variables[k] =
        notation.root.before + spelled(tower.radicands[k]) + notation.root.after;
  std::vector<std::string> values;
  values.reserve(tower.values.size());
  for (const Polynomial& f : tower.values) values.push_back(spelled(f));
  return values;
}

void add_points(const Tower& tower, std::size_t multiplicity, std::vector<Solution>& points) {
  const std::size_t height = tower.roots.size();
  for (std::size_t signs = 0; signs < std::size_t{1} << height; ++signs) {
    Polynomials roots = variables_of(tower.ring);
    for (std::size_t k = 0; k < height; ++k) {
      if (((signs >> (height - 1 - k)) & 1U) == 0) roots[k] = -roots[k];
    }
    const auto plain = spelled_point(tower, roots, {.variables = tower.ring.variables()});
    const auto latex = spelled_point(tower, roots, latex_notation(tower.ring));
    points.push_back({multiplicity, false, {}});
    for (std::size_t i = 0; i < plain.size(); ++i) {
      Value& value = points.back().values.emplace_back(Value{.exact = plain[i], .latex = latex[i]});
      if (tower.values[i].is_constant())
        value.element = tower.values[i].coefficient(Monomial::one(height));
    }
  }
}

// The quotient by `whole` is a product of local rings, one for each maximal ideal M that contains
// it. The ring of M has the dimension μ·deg(M), where μ is its length. The points of a tower are
// distinct, so μ is also the multiplicity of each of them.
//
// `excess` is the sum of the (μ − 1)·deg(M), so μ ≤ excess + 1. In the ring of M the powers of M
// shrink strictly until they are zero, so M^μ is zero there. The loop raises each generator of M to
// a power above `excess`, which is therefore zero in that ring. In the ring of any other maximal
// ideal, some generator of M is a unit. So adding the powers leaves just the ring of M.
std::size_t multiplicity_in(const Ideal& whole, const Ideal& maximal, std::size_t excess) {
  if (excess == 0) return 1;
  Polynomials generators = whole.basis();
  for (Polynomial g : maximal.basis()) {
    for (std::size_t reached = 1; reached <= excess; reached *= 2) g = whole.normal_form(g * g);
    generators.push_back(std::move(g));
  }
  return degree_of(ideal_like(assuming_nothing(whole), whole.ring(), generators)) /
         degree_of(maximal);
}

// Assumes that no denominator in the tower vanishes, and that no root vanishes at a point. The
// identities between roots and variables then survive putting in values for the parameters. Take
// two choices of signs, and the first root at which they differ. It has the same radicand in both,
// so its two values are opposite and not zero, and hence differ. As the root is a polynomial in the
// variables, the two points differ.
void assume_for_tower(const Tower& tower, const Ideal& maximal) {
  for (const Polynomials* list : {&tower.roots, &tower.radicands, &tower.values}) {
    for (const Polynomial& f : *list) assume_defined(f, maximal.options().assume);
  }
  for (const Polynomial& root : tower.roots) assume_apart(maximal, Ideal(maximal.ring(), {root}));
}

}  // namespace

void assume_apart(const Ideal& a, const Ideal& b) {
  if (!a.options().assume) return;
  Polynomials both = a.basis();
  both.insert(both.end(), b.generators().begin(), b.generators().end());
  static_cast<void>(ideal_like(a, a.ring(), both).basis());
}

std::optional<std::vector<Solution>> formulas_for(const std::vector<Ideal>& maximal,
                                                  const std::optional<Ideal>& whole) {
  std::vector<Tower> towers;
  std::size_t distinct = 0;
  for (const Ideal& prime : maximal) {
    std::optional<Tower> tower = tower_of(assuming_nothing(prime));
    if (!tower) return std::nullopt;
    towers.push_back(std::move(*tower));
    distinct += degree_of(prime);
  }
  std::vector<Solution> points;
  for (std::size_t j = 0; j < maximal.size(); ++j) {
    add_points(towers[j],
               whole ? multiplicity_in(*whole, maximal[j], degree_of(*whole) - distinct) : 1,
               points);
    assume_for_tower(towers[j], maximal[j]);
    for (std::size_t i = 0; i < j; ++i) assume_apart(maximal[i], maximal[j]);
  }
  return points;
}

}  // namespace groebner::detail::solving
