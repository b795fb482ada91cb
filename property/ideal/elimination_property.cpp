#include "groebner/ideal/elimination.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "groebner/geometry/operations.hpp"
#include "groebner/ideal/dimension.hpp"
#include "groebner/order/named_orders.hpp"
#include "groebner/text/read.hpp"
#include "solve/known_points.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

Ring plane() { return sample_ring(*gen::field(), *gen::order(2)); }

// @checks{elimination}
RC_GTEST_PROP(Eliminate, LeavesJustTheRelationsOfAParametrisation, ()) {
  const Field field = *gen::field();
  const Ring target = sample_ring(field, *gen::order(2));
  const Ring line(field, {"t"}, lex(1));
  const Ring whole(field, {"x", "t", "y"}, grevlex(3));
  const Polynomials curve = *gen::polynomials(line, 2, 2, {.terms = 2, .degree = 3});
  const Ideal graph(whole, {Polynomial::variable(whole, 0) - change_ring(curve[0], whole),
                            Polynomial::variable(whole, 2) - change_ring(curve[1], whole)});
  const Polynomials basis = eliminate(graph, target).value;
  RC_ASSERT(!basis.empty());
  RC_ASSERT(oracle::is_basis(basis));
  const Polynomial f = *gen::coin() ? *gen::member(target, basis) : *gen::polynomial(target);
  Polynomial along(line);
  for (const auto& [c, m] : f.terms()) along += c * power(curve[0], m[0]) * power(curve[1], m[1]);
  RC_ASSERT(oracle::is_member(f, basis) == cover("is a relation", along.is_zero()));
  // A relation that was missed would show as a basis of too high a degree.
  std::uint64_t highest = 1;
  for (const Polynomial& g : curve)
    if (!g.is_zero()) highest = std::max(highest, total_degree(g));
  RC_ASSERT(dimension(Ideal(target, basis)).degree <= highest);
}

// @checks{intersection}
RC_GTEST_PROP(Eliminate, TheIntersectionHasJustTheCommonElements, ()) {
  const Ring ring = plane();
  const Ideal a = draw_known_points(ring, 2).ideal;
  const Ideal b = draw_known_points(ring, 2).ideal;
  const Ideal both(ring, intersect(a, b).value);
  RC_ASSERT(!both.element_not_in(a) && !both.element_not_in(b));
  // The quotients by I ∩ J and by I + J are together as large as those by I and by J.
  Polynomials sum = a.basis();
  sum.insert(sum.end(), b.basis().begin(), b.basis().end());
  const Integer shared = dimension(Ideal(ring, sum)).degree;
  cover("they share a point", shared > 0);
  RC_ASSERT(dimension(both).degree + shared == dimension(a).degree + dimension(b).degree);
}

// @checks{saturation}
RC_GTEST_PROP(Eliminate, SaturationRemovesJustThePointsWhereThePolynomialVanishes, ()) {
  const Ring ring = plane();
  const KnownPoints known = draw_known_points(ring);
  const Polynomial f =
      Polynomial::variable(ring, *gen::index(2)) - Polynomial::constant(ring, ring.field().one());
  const Ideal rest(ring, saturate(known.ideal, f).value);
  std::size_t kept = 0;
  for (const KnownPoint& a : known.points) {
    const bool stays = cover("the point stays", !theory::value_at(f, a.point).is_zero());
    RC_ASSERT(theory::is_common_zero(a.point, rest.generators()) == stays);
    kept += stays ? a.multiplicity : 0;
  }
  RC_ASSERT(dimension(rest).degree == kept);
  for (const Polynomial& g : rest.generators()) RC_ASSERT(known.ideal.contains(power(f, 3) * g));
}

// The standard monomials of each degree below `bound`, counted one by one.
std::vector<Integer> counted(const MonomialIdeal& ideal, Exponent bound) {
  std::vector<Integer> counts(bound);
  for (Exponent i = 0; i < bound; ++i) {
    for (Exponent j = 0; i + j < bound; ++j) {
      for (Exponent k = 0; i + j + k < bound; ++k)
        counts[i + j + k] += ideal.contains(Monomial{i, j, k}) ? 0 : 1;
    }
  }
  return counts;
}

// @checks{hilbert-series}
RC_GTEST_PROP(Dimension, TheSeriesCountsTheStandardMonomialsUnderAnotherGradedOrder, ()) {
  const Ring ring = sample_ring(*gen::field(), grlex(3));
  const Ideal ideal(ring, (*gen::known_ideal(ring)).basis);
  const Dimension size = dimension(ideal);
  cover("is finite", size.dimension == 0);
  std::vector<Integer> series = size.hilbert_numerator.value_or(std::vector<Integer>{});
  RC_ASSERT(std::accumulate(series.begin(), series.end(), Integer(0)) == size.degree);
  RC_ASSERT(size.degree > 0);
  series.resize(14);
  for (int d = 0; d < size.dimension; ++d)
    std::partial_sum(series.begin(), series.end(), series.begin());
  RC_ASSERT(series == counted(ideal.leading_ideal(), 14));
  RC_ASSERT(std::cmp_equal(size.free_variables.size(), size.dimension));
  if (size.dimension > 0) {
    RC_ASSERT(eliminate(ideal, Ring(ring.field(), size.free_variables,
                                    grevlex(size.free_variables.size())))
                  .value.empty());
  }
}

// @checks{free-variables}
RC_GTEST_PROP(Dimension, IsTheSizeOfTheLargestSetOfVariablesWithNoEquation, ()) {
  const Ring ring = sample_ring(Field::prime(32003), grevlex(3));
  const Ideal ideal(ring, (*gen::known_ideal(ring)).generators);
  int largest = 0;
  for (unsigned set = 1; set < 7; ++set) {
    std::vector<std::string> names;
    for (unsigned i = 0; i < 3; ++i) {
      if ((set >> i) % 2 == 1) names.push_back(ring.variables()[i]);
    }
    if (eliminate(ideal, Ring(ring.field(), names, grevlex(names.size()))).value.empty())
      largest = std::max(largest, static_cast<int>(names.size()));
  }
  cover("a surface", largest == 2);
  RC_ASSERT(dimension(ideal).dimension == largest);
}

// @checks{ideal-quotient}
RC_GTEST_PROP(Quotient, IsWhatTheCourseFinds, ()) {
  const Ring ring = *gen::ring(2);
  const Ideal ideal(ring, (*gen::known_ideal(ring)).basis);
  const Ideal by(ring, *gen::polynomials(ring, 0, 2, {.terms = 2, .degree = 1}));
  const Ideal expected(ring, theory::ideal_quotient(ring, ideal.basis(), by.generators()));
  cover("is larger", expected != ideal);
  RC_ASSERT(quotient(ideal, by).value == expected.basis());
}

// The ideal of x₁x₂, x₂x₃, …, whose components are the vertex covers of a path. Without the split
// into clusters, the work would double with every third variable.
// @checks{hilbert-series}
TEST(Dimension, OfALongChainOfProducts) {
  const Ring ring = make_ring("x1..x100");
  Polynomials products;
  for (std::size_t i = 0; i + 1 < 100; ++i)
    products.push_back(Polynomial::variable(ring, i) * Polynomial::variable(ring, i + 1));
  const Dimension size = dimension(Ideal(ring, products));
  EXPECT_EQ(size.dimension, 50);
  EXPECT_EQ(size.degree, 51);
}

}  // namespace
}  // namespace groebner
