#include "geometry/spaces.hpp"
#include "groebner/basis/quotient.hpp"
#include "groebner/geometry/irreducible.hpp"
#include "groebner/geometry/larger_fields.hpp"
#include "groebner/geometry/operations.hpp"
#include "groebner/order/leading_term.hpp"
#include "support/property.hpp"

namespace groebner::theory {
namespace {

using spaces::grid;
using spaces::holds;
using spaces::some_points;

Ring any_small_plane() { return spaces::plane_over(spaces::any_small_field()); }

// @checks{quotient-ring}
RC_GTEST_PROP(QuotientRing, ComputesAlikeWithAnyMembersOfTheClasses, ()) {
  const Ring ring = *gen::ring();
  const Polynomials basis = (*gen::known_ideal(ring)).basis;
  const Polynomial f = *gen::polynomial(ring);
  const Polynomial g = *gen::coin() ? f + *gen::member(ring, basis) : *gen::polynomial(ring);
  const ResidueClass a(f + *gen::member(ring, basis), basis);
  const ResidueClass b(g + *gen::member(ring, basis), basis);
  RC_ASSERT((a == b) == cover("congruent", oracle::is_member(f - g, basis)));
  RC_ASSERT(bool{a + b == ResidueClass(f + g, basis)} && bool{a * b == ResidueClass(f * g, basis)});
}

// @checks{variety, variety-operations}
RC_GTEST_PROP(Variety, OfBothListsIsTheIntersectionAndOfTheProductsTheUnion, ()) {
  const Ring ring = spaces::plane_over(Field::prime(3));
  const Polynomials f = *gen::polynomials(ring, 1, 2);
  const Polynomials g = *gen::polynomials(ring, 1, 2);
  const Points shared = variety_among(grid(ring, 3), detail::both(f, g));
  const Points either = variety_among(grid(ring, 3), products(f, g));
  cover("they differ", shared != either);
  for (const Point& a : grid(ring, 3)) {
    RC_ASSERT(holds(shared, a) == (is_common_zero(a, f) && is_common_zero(a, g)));
    RC_ASSERT(holds(either, a) == (is_common_zero(a, f) || is_common_zero(a, g)));
  }
}

// @checks{zero-function}
RC_GTEST_PROP(Variety, OfANonZeroPolynomialMissesAPointOfALargeGrid, ()) {
  const Ring ring = *gen::ring(Field::rationals());
  const Polynomial f = *gen::polynomial(ring);
  std::vector<Scalar> values;
  values.reserve(4);
  for (int c = 0; c <= 3; ++c) values.push_back(ring.field().element(c));
  const auto point = point_off(f, values);
  RC_ASSERT(point.has_value() == cover("not zero", !f.is_zero()));
  if (point) RC_ASSERT(!value_at(f, *point).is_zero());
}

// @checks{vanishing-ideal, coordinate-ring}
RC_GTEST_PROP(VanishingIdeal, HoldsTheDifferencesOfEqualFunctions, ()) {
  const Ring ring = any_small_plane();
  const Points points = *gen::points(ring);
  const Polynomial f = *gen::polynomial(ring);
  const Polynomial g = *gen::coin() ? f + *gen::vanishing_at(ring, points) : *gen::polynomial(ring);
  const bool agree = cover("one function", as_function(f, points) == as_function(g, points));
  RC_ASSERT(oracle::is_member(f - g, ideal_of_points(ring, points)) == agree);
}

// @checks{closure}
RC_GTEST_PROP(VanishingIdeal, HasNoOtherZerosAndShrinksAsTheSetGrows, ()) {
  const Ring ring = any_small_plane();
  Points points = some_points(ring);
  RC_ASSERT(closure_among(grid(ring, 3), ring, points) == points);
  const Polynomials of_all = ideal_of_points(ring, points);
  points.resize(points.size() / 2);
  for (const Polynomial& f : of_all) RC_ASSERT(oracle::is_member(f, ideal_of_points(ring, points)));
}

// @checks{sum-and-product, intersection}
RC_GTEST_PROP(Operations, TheIntersectionIsTheIdealOfTheUnionAndHoldsTheProduct, ()) {
  const Ring ring = any_small_plane();
  const Points s = some_points(ring);
  const Points t = some_points(ring);
  Points either = grid(ring, 3);
  std::erase_if(either, [&](const Point& a) { return !holds(s, a) && !holds(t, a); });
  const Polynomials i = ideal_of_points(ring, s);
  const Polynomials j = ideal_of_points(ring, t);
  const Polynomials common = detail::course_reduced_basis(ideal_intersection(ring, i, j));
  RC_ASSERT(common == ideal_of_points(ring, either));
  const Polynomials product = ideal_product(i, j);
  RC_ASSERT(variety_among(grid(ring, 3), product) == either);
  RC_ASSERT((product == common) == cover("disjoint", either.size() == s.size() + t.size()));
}

// @checks{ideal-quotient}
RC_GTEST_PROP(Operations, TheQuotientHoldsWhatMultipliesOneIdealIntoTheOther, ()) {
  const Ring ring = any_small_plane();
  const Polynomials i = (*gen::known_ideal(ring)).basis;
  const Polynomials j = *gen::polynomials(ring, 0, 2, {.terms = 2, .degree = 1});
  const Polynomials quotient = detail::course_reduced_basis(ideal_quotient(ring, i, j));
  cover("is larger", quotient != detail::course_reduced_basis(i));
  for (const Polynomial& f : detail::both(quotient, *gen::polynomials(ring, 3, 3, {.terms = 2}))) {
    const bool carries =
        std::ranges::all_of(j, [&](const Polynomial& g) { return oracle::is_member(f * g, i); });
    RC_ASSERT(oracle::is_member(f, quotient) == carries);
  }
}

// @checks{difference-closure}
RC_GTEST_PROP(Operations, TheQuotientTakesPointsAway, ()) {
  const Ring ring = any_small_plane();
  const Points points = some_points(ring);
  const Polynomials away = *gen::polynomials(ring, 1, 2, {.terms = 2, .degree = 1});
  Points rest = points;
  std::erase_if(rest, [&](const Point& a) { return is_common_zero(a, away); });
  cover("some go", rest != points);
  RC_ASSERT(detail::course_reduced_basis(ideal_of_the_rest(ring, points, away)) ==
            ideal_of_points(ring, rest));
}

// @checks{prime-irreducible}
RC_GTEST_PROP(Irreducible, AFiniteSetSplitsAlongAProductThatVanishesOnIt, ()) {
  const Ring ring = any_small_plane();
  const Points points = some_points(ring);
  const Polynomial f = spaces::linear_factor(ring, 0, ring.field().zero());
  const Polynomial g = spaces::linear_factor(ring, 0, ring.field().one()) *
                       spaces::linear_factor(ring, 0, ring.field().element(2));
  const auto parts = split_by(f, g, ideal_of_points(ring, points));
  const std::size_t on_f = variety_among(points, {f}).size();
  RC_ASSERT(parts.has_value() == cover("splits", on_f > 0 && on_f < points.size()));
  if (!parts) return;
  RC_ASSERT(variety_among(grid(ring, 3), parts->first) == variety_among(points, {f}));
  RC_ASSERT(variety_among(grid(ring, 3), parts->second) == variety_among(points, {g}));
}

// A set of variables generates a prime ideal, whose variety is smaller the larger the set is.
// @checks{components}
RC_GTEST_PROP(Irreducible, ComponentsAreTheLargestPartsInAnyOrder, ()) {
  const Ring ring = sample_ring(Field::rationals(), lex(3));
  const auto prime_of = [&](std::size_t set) {
    Polynomials basis;
    for (std::size_t i = 0; i < 3; ++i) {
      if ((set >> i) % 2 == 1) basis.push_back(Polynomial::variable(ring, i));
    }
    return basis;
  };
  std::vector<std::size_t> sets;
  std::vector<Polynomials> primes;
  for (std::size_t left = *gen::between(1, 5); left > 0; --left)
    primes.push_back(prime_of(sets.emplace_back(*gen::between(1, 7))));
  std::vector<Polynomials> largest;
  for (std::size_t set = 1; set <= 7; ++set) {
    const auto is_inside = [&](std::size_t other) {
      return other != set && (other & set) == other;
    };
    if (std::ranges::count(sets, set) > 0 && std::ranges::none_of(sets, is_inside))
      largest.push_back(prime_of(set));
  }
  cover("some are redundant", largest.size() < primes.size());
  RC_ASSERT(std::ranges::is_permutation(irredundant(primes), largest));
}

// @checks{field-equations}
RC_GTEST_PROP(FieldEquations, GiveTheIdealOfThePointsInTheField, ()) {
  const int q = *gen::coin() ? 2 : 3;
  const Ring ring = spaces::plane_over(Field::prime(q));
  const Polynomials list = *gen::polynomials(ring, 0, 2);
  RC_ASSERT(with_field_equations(ring, list, static_cast<Exponent>(q)) ==
            ideal_of_points(ring, variety_among(grid(ring, q), list)));
}

}  // namespace
}  // namespace groebner::theory
