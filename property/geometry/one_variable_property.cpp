#include "geometry/spaces.hpp"
#include "groebner/algebra/factorisation.hpp"
#include "groebner/fields/factoring.hpp"
#include "groebner/geometry/euclid.hpp"
#include "groebner/geometry/larger_fields.hpp"
#include "groebner/geometry/resultant.hpp"
#include "groebner/geometry/roots.hpp"
#include "groebner/order/leading_term.hpp"
#include "support/property.hpp"

namespace groebner::theory {
namespace {

using spaces::is_multiple;

Ring any_line() { return sample_ring(spaces::any_small_field(), lex(1)); }

// @checks{divisibility}
RC_GTEST_PROP(Divisibility, AssociatesAreThoseThatDivideEachOther, ()) {
  const Ring ring = *gen::ring();
  const Polynomial f = *gen::polynomial(ring);
  const Polynomial g = *gen::polynomial(ring, {.terms = 2, .degree = 1}) * f;
  RC_ASSERT(are_associates(f, g) == cover("associates", is_multiple(f, g)));
}

// @checks{euclid}
RC_GTEST_PROP(Euclid, GivesACommonDivisorThatIsACombination, ()) {
  const Ring ring = any_line();
  const Polynomial common = *gen::nonzero_polynomial(ring, {.degree = 2});
  const Polynomial f = common * *gen::polynomial(ring);
  const Polynomial g = common * *gen::polynomial(ring);
  const auto [d, a, b] = euclid(f, g);
  cover("coprime", d.is_constant());
  RC_ASSERT(d == a * f + b * g);
  RC_ASSERT(is_multiple(f, d) && is_multiple(g, d) && is_multiple(d, common));
}

// @checks{principal-ideal-domain}
RC_GTEST_PROP(Euclid, FindsTheMonicMemberOfLeastDegree, ()) {
  const Ring ring = any_line();
  const auto [known, generators] = *gen::known_ideal(ring);
  const Polynomials list{*gen::member(ring, known), *gen::member(ring, known) + known[0],
                         *gen::member(ring, known)};
  const Polynomial d = principal_generator(ring, list);
  RC_PRE(!d.is_zero());
  cover("the known generator", d == known[0]);
  RC_ASSERT(d == monic(d) && oracle::is_combination_up_to(d, list, 12));
  for (const Polynomial& f : list) RC_ASSERT(is_multiple(f, d));
}

// @checks{root-bound}
RC_GTEST_PROP(Roots, EachLowersTheDegreeByOne, ()) {
  const Ring ring = any_line();
  const std::vector<Scalar> candidates = *gen::different_scalars(ring.field(), 5);
  const Polynomial f =
      *gen::nonzero_polynomial(ring) * spaces::linear_factor(ring, 0, *gen::scalar(ring.field()));
  Polynomial product = without_roots(f, candidates);
  cover("has a root among them", product != f);
  for (const Scalar& a : candidates) {
    if (value_at(f, {a}).is_zero()) product = product * spaces::linear_factor(ring, 0, a);
  }
  RC_ASSERT(product == f);
}

// @checks{irreducible-is-prime}
RC_GTEST_PROP(Roots, ADivisorOfAProductThatIsCoprimeToOneFactorDividesTheOther, ()) {
  const Ring ring = any_line();
  const Polynomial p = *gen::nonzero_polynomial(ring);
  const Polynomial f = *gen::nonzero_polynomial(ring);
  const Polynomial q = *gen::polynomial(ring);
  const auto found = other_cofactor(p, f, p * q, f * q);
  RC_ASSERT(found.has_value() == cover("coprime", detail::gcd_of({p, f}).is_constant()));
  if (found) RC_ASSERT(*found == q);
}

// @checks{squarefree-part}
RC_GTEST_PROP(Roots, StayButOnceEachInTheSquarefreePart, ()) {
  const Ring ring = sample_ring(Field::rationals(), lex(1));
  Polynomial once = Polynomial::constant(ring, *gen::nonzero_scalar(ring.field()));
  Polynomial f = once;
  for (const Scalar& a : *gen::different_scalars(ring.field(), 3)) {
    once = once * spaces::linear_factor(ring, 0, a);
    f = f * power(spaces::linear_factor(ring, 0, a), static_cast<Exponent>(*gen::between(1, 3)));
  }
  cover("has a repeated root", f != once);
  RC_ASSERT(without_repeated_roots(f) == once);
}

// @checks{resultant}
RC_GTEST_PROP(Resultant, IsTheProductOfTheValuesAtTheRoots, ()) {
  const Ring ring = any_line();
  const Polynomial g = *gen::nonzero_polynomial(ring);
  Polynomial f = detail::one_of(ring);
  Scalar product = ring.field().one();
  for (const Scalar& a : *gen::different_scalars(ring.field(), 3)) {
    f = f * spaces::linear_factor(ring, 0, a);
    product *= value_at(g, {a});
  }
  RC_ASSERT(resultant(f, g, 0) == Polynomial::constant(ring, product));
}

// @checks{resultant}
RC_GTEST_PROP(Resultant, IsTheSameFromFlintInEveryField, ()) {
  const Ring ring = *gen::ring(2);
  const Polynomials pair = *gen::nonzero_polynomials(ring, 2, 2, {.terms = 3});
  const std::size_t x = *gen::index(2);
  RC_ASSERT(resultant(pair[0], pair[1], x) == detail::resultant_of(pair[0], pair[1], x));
}

// @checks{resultant-in-ideal}
RC_GTEST_PROP(Resultant, IsACombinationWithoutTheVariable, ()) {
  const Ring ring = spaces::plane_over(spaces::any_small_field());
  const Polynomial f = *gen::nonzero_polynomial(ring);
  const Polynomial g = *gen::nonzero_polynomial(ring);
  RC_PRE(detail::degree_in(0, f * g) > 0U);
  const auto [a, b] = resultant_cofactors(f, g, 0);
  RC_ASSERT(resultant(f, g, 0) == a * f + b * g);
  RC_ASSERT(detail::degree_in(0, a * f + b * g) == 0U);
}

// @checks{resultant-common-factor}
RC_GTEST_PROP(Resultant, VanishesJustWhenEuclidFindsAFactor, ()) {
  const Polynomials pair = *gen::nonzero_polynomials(any_line(), 2, 2);
  RC_ASSERT(have_a_common_factor(pair[0], pair[1]) ==
            cover("a common factor", !euclid(pair[0], pair[1]).r.is_constant()));
}

// @checks{simple-extension}
RC_GTEST_PROP(SimpleExtension, InvertsJustWhatIsCoprimeToTheModulus, ()) {
  const Ring ring = any_line();
  const Polynomial m =
      *gen::nonzero_polynomial(ring) * spaces::linear_factor(ring, 0, *gen::scalar(ring.field()));
  const Polynomial f = *gen::nonzero_polynomial(ring);
  const auto inverse = inverse_modulo(f, m);
  if (inverse)
    RC_ASSERT(is_multiple(*inverse * f - detail::one_of(ring), m) &&
              total_degree(*inverse) < total_degree(m));
  RC_ASSERT(inverse.has_value() == cover("coprime", !have_a_common_factor(f, m)));
}

}  // namespace
}  // namespace groebner::theory
