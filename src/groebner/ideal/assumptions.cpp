#include "groebner/ideal/assumptions.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "groebner/algebra/stop.hpp"
#include "groebner/fields/unfolding.hpp"
#include "groebner/ideal/components.hpp"
#include "groebner/ideal/other_rings.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/text/print.hpp"

namespace groebner::detail {
namespace {

// About a hundredth of a second.
constexpr std::uint64_t steps_for_fewer_assumptions = 150'000;

// The cofactors of each step on which the recipes rest.
Polynomials cofactors_on_the_way(const Derivation& run, const std::vector<Recipe>& recipes) {
  Polynomials cofactors;
  std::set<std::size_t> needed;
  const auto take = [&](const Recipe& recipe) {
    for (const auto& [entry, cofactor] : recipe) {
      needed.insert(entry);
      cofactors.push_back(cofactor);
    }
  };
  std::ranges::for_each(recipes, take);
  while (!needed.empty()) take(run.entries()[needed.extract(*needed.rbegin()).value()].recipe);
  return cofactors;
}

// The choice of pairs looks at the total degree too.
void assume_same_shape(const Polynomial& f, const Assume& assume) {
  assume_same_lead(f, assume);
  if (f.is_zero()) return;
  const auto degree = [](const Term& term) { return term.monomial.degree(); };
  assume(std::ranges::max_element(f.terms(), {}, degree)->coefficient);
}

}  // namespace

void assume_defined(const Polynomial& f, const Assume& assume) {
  if (assume) assume(common_denominator(f));
}

void assume_same_lead(const Polynomial& f, const Assume& assume) {
  assume_defined(f, assume);
  if (assume && !f.is_zero()) assume(leading_coefficient(f));
}

// Multiplying the steps out lets most of their denominators cancel, but it can take long.
void assume_for_basis(const Ring& ring, const Derivation& run, const Assume& assume) {
  for (std::size_t i = 0; i < run.generator_count(); ++i)
    assume_defined(run.entries()[i].polynomial, assume);
  std::vector<Recipe> recipes;
  for (Polynomials unit; const Polynomial& g : run.list()) {
    assume_same_lead(g, assume);
    unit.push_back(power(g, 0));
    recipes.push_back(run.recipe_of(unit));
    unit.back() = Polynomial(ring);
  }
  const auto cofactors = within(steps_for_fewer_assumptions, [&] {
    Polynomials all;
    for (const Recipe& recipe : recipes)
      std::ranges::move(run.in_generators(ring, recipe), std::back_inserter(all));
    return all;
  });
  for (const Polynomial& h : cofactors ? *cofactors : cofactors_on_the_way(run, recipes))
    assume_defined(h, assume);
}

Options assuming_each_step(Options options, const Polynomials& input) {
  if (!options.assume) return options;
  for (const Polynomial& f : input) assume_same_shape(f, options.assume);
  options.observe = [observe = options.observe, assume = options.assume](const Step& step) {
    if (observe) observe(step);
    if (const auto* divided = std::get_if<PairDivided>(&step))
      assume_same_shape(divided->division.remainder, assume);
  };
  return options;
}

Assumptions::Assumptions(const Field& field)
    : parameters_(graded_ring(ground_of(field), parameters_of(field))) {}

void Assumptions::add(const Scalar& nonzero) {
  const auto [above, below] = written(nonzero);
  for (const auto* sum : {&above, &below}) {
    const Polynomial f = polynomial_of(*sum, parameters_);
    if (!f.is_constant()) added_.try_emplace(to_string(monic(f)), f);
  }
}

Polynomials Assumptions::list() const {
  std::map<std::tuple<std::uint64_t, std::size_t, std::string>, Polynomial> sorted;
  for (const auto& entry : added_) {
    for (const Polynomial& factor : irreducible_factors(entry.second)) {
      const Polynomial f = without_fractions(monic(factor));
      sorted.try_emplace({total_degree(f), f.terms().size(), to_string(f)}, f);
    }
  }
  Polynomials list;
  for (auto& entry : sorted) list.push_back(std::move(entry.second));
  return list;
}

}  // namespace groebner::detail
