// Monoideals and Dickson's lemma, on infinite sets that come with no list of generators.

#include "groebner/monomial/dickson.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>

#include "groebner/monomial/minimal_generators.hpp"
#include "groebner/monomial/well_ordering.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

using namespace theory;

// The points α with p(α) ≥ level whose coordinates are multiples of the step. Here p is a sum of
// monomials, so it grows with α. With step 1 the set is a monoideal; with step 2 it is not.
struct LevelSet {
  std::size_t n;
  Monomials p;
  Exponent level;
  Exponent step;

  [[nodiscard]] bool holds(const Monomial& alpha) const {
    std::uint64_t sum = 0;
    for (const Monomial& term : p) {
      std::uint64_t product = 1;
      for (std::size_t i = 0; i < n; ++i) {
        if (alpha[i] % step != 0) return false;
        for (Exponent e = 0; e < term[i]; ++e) product *= alpha[i];
      }
      sum += product;
    }
    return sum >= level;
  }

  // A coordinate that has reached the level does all that a larger one could.
  [[nodiscard]] std::optional<Monomial> find(Box box) const {
    for (Exponent& side : box) side = (side == unbounded ? level + step : side) / step * step;
    const Monomial highest(box);
    return holds(highest) ? std::optional(highest) : std::nullopt;
  }

  [[nodiscard]] MonomialSet as_set() const {
    return {n, [*this](const Box& box) { return find(box); }};
  }
  [[nodiscard]] Monoideal as_monoideal() const {
    return {n, [*this](const Box& box) { return find(box).has_value(); }};
  }
};

constexpr Exponent max_level = 6;

LevelSet any_level_set(std::size_t n, Exponent step = 1) {
  return {n, *gen::monomials(n, 1, 3, 3), static_cast<Exponent>(*gen::between(2, max_level)), step};
}

// The cube of ℕⁿ that reaches one past every corner of a LevelSet.
Monomials grid(std::size_t n) {
  Monomials points{Monomial::one(n)};
  for (std::size_t i = 0; i < n; ++i) {
    for (const Monomial& point : Monomials(points)) {
      for (Exponent e = 1; e <= max_level + 1; ++e) {
        points.push_back(point * Monomial::variable(n, i, e));
      }
    }
  }
  return points;
}

std::size_t any_dimension() { return *gen::between(1, 3); }

bool has_divisor_in(const Monomials& list, const Monomial& alpha) {
  return std::ranges::any_of(list, [&](const Monomial& m) { return divides(m, alpha); });
}

Monomial at_height(const Monomial& alpha, Exponent height) {
  std::vector<Exponent> exponents = alpha.exponents();
  exponents.push_back(height);
  return Monomial(exponents);
}

// @checks{monoideal}
RC_GTEST_PROP(Monoideal, IsClosedUnderAddition, ()) {
  const LevelSet set = any_level_set(any_dimension());
  const Monoideal monoideal = set.as_monoideal();
  const Monomial alpha = *gen::monomial(set.n, 6);
  RC_ASSERT(monoideal.contains(alpha) == cover("holds the point", set.holds(alpha)));
  if (set.holds(alpha)) RC_ASSERT(monoideal.contains(alpha * *gen::monomial(set.n)));
}

// @checks{monoideal-union}
RC_GTEST_PROP(MonoidealUnion, IsClosedUnderAddition, ()) {
  const std::size_t n = any_dimension();
  const LevelSet a = any_level_set(n);
  const LevelSet b = any_level_set(n);
  const Monoideal both = monoideal_union({a.as_monoideal(), b.as_monoideal()});
  const Monomial alpha = *gen::monomial(n, 6);
  cover("only one holds the point", a.holds(alpha) != b.holds(alpha));
  RC_ASSERT(both.contains(alpha) == cover("holds the point", a.holds(alpha) || b.holds(alpha)));
  if (both.contains(alpha)) RC_ASSERT(both.contains(alpha * *gen::monomial(n)));
}

// @checks{generated-monoideal}
RC_GTEST_PROP(GeneratedMonoideal, HoldsTheMultiplesOfItsGenerators, ()) {
  const std::size_t n = *gen::variable_count();
  const Monomials generators = *gen::monomials(n, 1, 4);
  const Monoideal monoideal = generated_monoideal(listed_set(n, generators));
  std::vector<Monoideal> quadrants;
  for (const Monomial& sigma : generators) {
    RC_ASSERT(monoideal.contains(sigma * *gen::monomial(n)));
    quadrants.push_back(generated_monoideal(listed_set(n, {sigma})));
  }
  const Monomial alpha = *gen::monomial(n, 5);
  const bool in_ideal = cover("in the ideal", MonomialIdeal(n, generators).contains(alpha));
  RC_ASSERT(monoideal.contains(alpha) == in_ideal);
  RC_ASSERT(monoideal_union(quadrants).contains(alpha) == in_ideal);
}

// @checks{monoideal-slices, monoideal-union}
RC_GTEST_PROP(MonoidealSlices, GrowUpToTheShadow, ()) {
  const LevelSet set = any_level_set(*gen::between(2, 4));
  const Monoideal monoideal = set.as_monoideal();
  const Monomial alpha = *gen::monomial(set.n - 1);
  const Monomial multiple = alpha * *gen::monomial(set.n - 1);
  bool seen = false;
  for (Exponent height = 0; height <= max_level; ++height) {
    const Monoideal slice = slice_at(monoideal, height);
    RC_ASSERT(slice.contains(alpha) == set.holds(at_height(alpha, height)));
    seen = seen || slice.contains(alpha);
    if (seen) RC_ASSERT(slice.contains(alpha) && slice.contains(multiple));
  }
  RC_ASSERT(shadow(monoideal).contains(alpha) == cover("in some slice", seen));
}

// @checks{dickson}
RC_GTEST_PROP(Dickson, FindsGeneratorsOfAnInequality, ()) {
  const LevelSet set = any_level_set(any_dimension());
  const Monomials generators = dickson(set.as_monoideal());
  const MonomialIdeal generated(set.n, generators);
  cover("needs over two generators", generated.corners().size() > 2);
  for (const Monomial& alpha : generators) RC_ASSERT(set.holds(alpha));
  for (const Monomial& alpha : grid(set.n))
    RC_ASSERT(generated.contains(alpha) == set.holds(alpha));
}

// Here equality is exact, with no grid: both sides have finitely many generators.
// @checks{dickson}
RC_GTEST_PROP(Dickson, RecoversAnIdealWhoseGeneratorsAreHidden, ()) {
  const std::size_t n = *gen::variable_count();
  // Stretched, so that the slices stand still for long before they grow again.
  const auto stretch = static_cast<Exponent>(n > 2 ? 1 : *gen::between(1, 12));
  const MonomialIdeal compact = *gen::monomial_ideal(n);
  Monomials corners;
  for (const Monomial& corner : compact.corners())
    corners.push_back(corner * Monomial::variable(n, n - 1, (stretch - 1) * corner[n - 1]));
  const MonomialIdeal ideal(n, corners);
  const Monomials generators = dickson(generated_monoideal(listed_set(n, ideal.corners())));
  cover("some are redundant", generators.size() > ideal.corners().size());
  RC_ASSERT(MonomialIdeal(n, generators) == ideal);
}

// @checks{dickson-subset}
RC_GTEST_PROP(DicksonSubset, IsDrawnFromTheSetAndDividesAllOfIt, ()) {
  const LevelSet set = any_level_set(any_dimension(), 2);
  const Monomials subset = dickson_subset(set.as_set());
  cover("has several elements", subset.size() > 1);
  for (const Monomial& sigma : subset) RC_ASSERT(set.holds(sigma));
  for (const Monomial& sigma : grid(set.n)) {
    if (set.holds(sigma)) RC_ASSERT(has_divisor_in(subset, sigma));
  }
}

// @checks{well-ordering}
RC_GTEST_PROP(WellOrdering, GivesAnInfiniteSetALeastElement, ()) {
  const LevelSet set = any_level_set(any_dimension(), *gen::coin() ? 1 : 2);
  const MonomialOrder order = *gen::order(set.n);
  const std::optional<Monomial> least = least_of_set(
      set.as_set(), [&](const Monomial& a, const Monomial& b) { return order.greater(a, b); });
  Monomials points = grid(set.n);
  std::erase_if(points, [&](const Monomial& alpha) { return !set.holds(alpha); });
  RC_ASSERT(least.has_value() == !points.empty());
  if (!least) return;
  RC_ASSERT(set.holds(*least));
  for (const Monomial& alpha : points) RC_ASSERT(!order.less(alpha, *least));
}

// Weights of either sign, with ties by lex, give a total order that respects products.
// @checks{well-ordering}
RC_GTEST_PROP(WellOrdering, FailsExactlyWhenAMonomialIsBelowOne, ()) {
  const LevelSet set = any_level_set(any_dimension());
  std::vector<std::int64_t> weights;
  while (weights.size() < set.n) weights.push_back(static_cast<int>(*gen::between(0, 4)) - 1);
  const auto key = [&](const Monomial& m) {
    return std::pair(
        std::inner_product(weights.begin(), weights.end(), m.exponents().begin(), std::int64_t{0}),
        m.exponents());
  };
  const Greater greater = [&](const Monomial& a, const Monomial& b) { return key(a) > key(b); };
  const std::optional<Monomial> least = least_of_set(set.as_set(), greater);
  RC_PRE(least.has_value());
  const bool is_least = std::ranges::none_of(grid(set.n), [&](const Monomial& alpha) {
    return set.holds(alpha) && greater(*least, alpha);
  });
  RC_ASSERT(is_least == cover("1 is least", std::ranges::min(weights) >= 0));
}

// @checks{minimal-generators}
RC_GTEST_PROP(MinimalGenerators, AreInEveryGeneratingSetAndNoneCanGo, ()) {
  const std::size_t n = *gen::variable_count();
  Monomials given = (*gen::monomial_ideal(n)).corners();
  for (const Monomial& m : Monomials(given)) given.insert(given.begin(), m * *gen::monomial(n, 1));
  const Monomials corners = minimal_generators(generated_monoideal(listed_set(n, given)));
  cover("has several corners", corners.size() > 1);
  RC_ASSERT(std::ranges::is_permutation(corners, MonomialIdeal(n, given).corners()));
  for (const Monomial& m : given) RC_ASSERT(has_divisor_in(corners, m));
  for (const Monomial& corner : corners) {
    RC_ASSERT(std::ranges::count(given, corner) > 0);
    RC_ASSERT(std::ranges::count_if(corners, [&](auto& m) { return divides(m, corner); }) == 1);
  }
}

}  // namespace
}  // namespace groebner
