#include "geometry/spaces.hpp"
#include "groebner/geometry/elimination_ideal.hpp"
#include "groebner/geometry/extension.hpp"
#include "groebner/geometry/nullstellensatz.hpp"
#include "groebner/geometry/operations.hpp"
#include "groebner/geometry/theorems.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/text/read.hpp"
#include "support/property.hpp"

namespace groebner::theory {
namespace {

using detail::course_reduced_basis;
using spaces::linear_factor;

Ring plane_under_lex() { return sample_ring(spaces::any_small_field(), lex(2)); }

// The same solutions, some of them repeated.
Polynomials with_some_squared(Polynomials list) {
  for (Polynomial& f : list) {
    if (*gen::coin()) f = f * f;
  }
  return list;
}

// @checks{elimination, projection-closure}
RC_GTEST_PROP(EliminationTheorem, GivesTheIdealOfTheProjection, ()) {
  const Ring ring = plane_under_lex();
  const Points points = spaces::some_points(ring);
  const Ring line(ring.field(), {ring.variables()[1]}, lex(1));
  const Polynomials left = elimination_basis(*gen::recombination(ideal_of_points(ring, points)), 1);
  RC_ASSERT(course_reduced_basis(detail::all_in(line, left)) ==
            ideal_of_points(line, projection(points, 1)));
}

// @checks{larger-field}
RC_GTEST_PROP(LargerField, KeepsTheBasisAndTheMembers, ()) {
  const Ring ring = *gen::ring(Field::rationals());
  const Ring larger(Field::gaussian_rationals(), ring.variables(), ring.order());
  const Polynomials basis = (*gen::known_ideal(ring)).basis;
  Polynomials carried;
  for (const Polynomial& g : basis) carried.push_back(over_larger_field(g, larger));
  const Polynomial f = *gen::coin() ? *gen::member(ring, basis) : *gen::polynomial(ring);
  RC_ASSERT(oracle::is_basis(carried));
  RC_ASSERT(oracle::is_member(over_larger_field(f, larger), carried) ==
            cover("a member", oracle::is_member(f, basis)));
}

// @checks{extension}
RC_GTEST_PROP(Extension, FailsOnlyWhereTheLeadingCoefficientsVanish, ()) {
  const Ring ring = sample_ring(Field::prime(3), lex(2));
  const Polynomials list = *gen::nonzero_polynomials(ring, 1, 2);
  const Scalar a = *gen::scalar(ring.field());
  const Point above_zero{ring.field().zero(), a};
  RC_PRE(is_common_zero(above_zero, elimination_basis(list, 1)));
  const Polynomial u = polynomial_above(ring, list, {a});
  for (const Point& b : spaces::grid(ring, 3))
    RC_ASSERT(value_at(u, b).is_zero() == is_common_zero({b[0], a}, list));
  if (cover("extends", u != detail::one_of(ring))) return;
  for (const Polynomial& f : list)
    RC_ASSERT(
        value_at(detail::coefficient_in(0, detail::degree_in(0, f), f), above_zero).is_zero());
}

// @checks{implicitisation}
RC_GTEST_PROP(Implicitisation, FindsJustTheEquationsThatHoldOnTheImage, ()) {
  const Ring line = make_ring("t", "lex");
  const Ring plane = make_ring("x, y");
  const Polynomials p = *gen::polynomials(line, 2, 2, {.terms = 2, .degree = 2});
  const Polynomial q = *gen::nonzero_polynomial(line, {.terms = 2, .degree = 2});
  // The image is a point, a line or a conic. So a polynomial of degree 2 that has 9 zeros on it vanishes there.
  Points image;
  for (const Point& b : spaces::grid(line, 12)) {
    if (const Scalar below = value_at(q, b); !below.is_zero())
      image.push_back({value_at(p[0], b) / below, value_at(p[1], b) / below});
  }
  const Polynomials equations = course_reduced_basis(implicit_equations(p, q, plane));
  RC_ASSERT(variety_among(image, equations) == image);
  for (const Polynomial& f : ideal_of_points(plane, image)) {
    if (total_degree(f) <= 2) RC_ASSERT(oracle::is_member(f, equations));
  }
}

// @checks{tilting}
RC_GTEST_PROP(Tilting, LeavesAConstantBeforeTheHighestPower, ()) {
  const Ring ring = sample_ring(spaces::any_small_field(), lex(*gen::between(1, 3)));
  const Polynomial f = *gen::nonzero_polynomial(ring);
  const auto is_monic_in_t = [](const Polynomial& g) {
    return detail::coefficient_in(0, detail::degree_in(0, g), g).is_constant();
  };
  cover("was so already", is_monic_in_t(f));
  RC_ASSERT(is_monic_in_t(detail::composed(f, tilting_for(f), ring)));
}

// All solutions lie in the grid, so that a search of it decides.
// @checks{weak-nullstellensatz, nullstellensatz, radical-membership, radical}
RC_GTEST_PROP(Nullstellensatz, WhatVanishesAtAllSolutionsHasAPowerInTheIdeal, ()) {
  const Ring ring = sample_ring(Field::prime(*gen::coin() ? 3 : 7), grevlex(2));
  const Points points = spaces::some_points(ring);
  const Polynomials list = with_some_squared(ideal_of_points(ring, points));
  const Polynomial f =
      *gen::coin() ? *gen::member(ring, ideal_of_points(ring, points)) : *gen::polynomial(ring);
  const std::size_t zeros = variety_among(points, {f}).size();
  const bool vanishes = cover("vanishes at all", zeros == points.size());
  const Polynomials with_f = detail::both(list, {f});
  RC_ASSERT(has_a_solution(with_f) == cover("vanishes at some", zeros > 0));
  RC_ASSERT(is_in_radical(f, list) == vanishes &&
            have_the_same_solutions(list, with_f) == vanishes);
  const Polynomials basis = course_reduced_basis(list);
  const auto m = power_in_ideal(f, basis, 8);
  RC_ASSERT(m.has_value() == vanishes);
  if (m) RC_ASSERT((*m == 1) == cover("is a member itself", oracle::is_member(f, basis)));
}

// @checks{saturation}
RC_GTEST_PROP(Saturation, TakesOutEveryPowerOfAFactor, ()) {
  const Ring ring = spaces::plane_over(spaces::any_small_field());
  const Polynomial f = linear_factor(ring, 0, ring.field().zero());
  Points points = spaces::some_points(ring);
  const Polynomials list = products(ideal_of_points(ring, points),
                                    {power(f, static_cast<Exponent>(*gen::between(0, 2)))});
  std::erase_if(points, [&](const Point& a) { return a[0].is_zero(); });
  RC_ASSERT(course_reduced_basis(saturation(list, f)) == ideal_of_points(ring, points));
}

// The hypothesis says that x = p(y), unless d(y) = 0.
// @checks{generic-truth}
RC_GTEST_PROP(GenericTruth, NamesTheDegenerateCasesOfATrueConclusionOnly, ()) {
  const Ring ring = plane_under_lex();
  const Polynomials in_y = detail::all_in(
      ring, *gen::nonzero_polynomials(Ring(ring.field(), {ring.variables()[1]}, lex(1)), 3, 3));
  const Polynomial x = Polynomial::variable(ring, 0);
  const Polynomial& d = in_y[0];
  const Polynomial conclusion = x - (*gen::coin() ? in_y[1] : in_y[2]);
  const Polynomials cases =
      course_reduced_basis(degenerate_cases({d * (x - in_y[1])}, conclusion, 1));
  RC_ASSERT(cases ==
            (cover("follows", conclusion == x - in_y[1]) ? Polynomials{monic(d)} : Polynomials{}));
}

}  // namespace
}  // namespace groebner::theory
