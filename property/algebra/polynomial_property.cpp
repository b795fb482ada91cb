#include <algorithm>

#include "groebner/algebra/factorisation.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

// The axioms of a commutative ring, for three of its elements.
template <class R>
void assert_ring_axioms(const R& a, const R& b, const R& c, const R& zero, const R& one) {
  RC_ASSERT(a + b == b + a);
  RC_ASSERT((a + b) + c == a + (b + c));
  RC_ASSERT(a + zero == a);
  RC_ASSERT(a + -a == zero);
  RC_ASSERT(a - b == a + -b);
  RC_ASSERT(a * b == b * a);
  RC_ASSERT((a * b) * c == a * (b * c));
  RC_ASSERT(a * one == a);
  RC_ASSERT(a * (b + c) == a * b + a * c);
  RC_ASSERT(zero != one);
}

// @checks{field}
RC_GTEST_PROP(Fields, ObeyTheAxioms, ()) {
  const Field k = *gen::field();
  const Scalar a = *gen::scalar(k);
  const Scalar b = *gen::scalar(k);
  assert_ring_axioms(a, b, *gen::scalar(k), k.zero(), k.one());
  RC_ASSERT((a * b).is_zero() == cover("a factor is zero", a.is_zero() || b.is_zero()));
  if (!a.is_zero()) RC_ASSERT(a * (k.one() / a) == k.one());
}

// @checks{field}
RC_GTEST_PROP(Fields, InvertNumbersThatAreNotReal, ()) {
  const Field k = Field::gaussian_rationals();
  const Scalar i = k.imaginary_unit();
  const Scalar z = *gen::scalar(k) + *gen::nonzero_scalar(k) * i;
  RC_PRE(!z.is_zero());
  RC_ASSERT(i * i == -k.one());
  RC_ASSERT(z * (k.one() / z) == k.one());
}

// @checks{monomial}
RC_GTEST_PROP(Monomials, DivideWhenSomeProductIsRight, ()) {
  const std::size_t n = *gen::variable_count();
  const Monomial a = *gen::monomial(n, 3);
  const Monomial b = *gen::monomial(n, 4);
  const Monomials candidates = oracle::monomials_up_to(n, b.degree());
  const bool found = std::ranges::any_of(candidates, [&](auto& c) { return a * c == b; });
  RC_ASSERT(divides(a, b) == cover("divides", found));
  RC_ASSERT((a * b).degree() == a.degree() + b.degree());
  RC_ASSERT((a * b) / b == a);
}

// @checks{monomial-lcm}
RC_GTEST_PROP(Monomials, HaveALeastCommonMultipleAndAGreatestCommonDivisor, ()) {
  const std::size_t n = *gen::variable_count();
  const Monomial a = *gen::monomial(n, 3);
  const Monomial b = *gen::monomial(n, 3);
  cover("coprime", are_coprime(a, b));
  for (const Monomial& m : oracle::monomials_up_to(n, a.degree() + b.degree())) {
    RC_ASSERT(divides(lcm(a, b), m) == (divides(a, m) && divides(b, m)));
    RC_ASSERT(divides(m, gcd(a, b)) == (divides(m, a) && divides(m, b)));
  }
  RC_ASSERT(lcm(a, b) * gcd(a, b) == a * b);
}

// @checks{polynomial}
RC_GTEST_PROP(Polynomials, FormARing, ()) {
  const Ring ring = *gen::ring();
  const Polynomials f = *gen::polynomials(ring, 3, 3);
  const Polynomial one = Polynomial::constant(ring, ring.field().one());
  assert_ring_axioms(f[0], f[1], f[2], Polynomial(ring), one);
}

// @checks{total-degree}
RC_GTEST_PROP(Polynomials, AreTheSumOfTheirTermsUpToTheTotalDegree, ()) {
  const Ring ring = *gen::ring();
  const Polynomial f = *gen::nonzero_polynomial(ring);
  const std::size_t bound = *gen::between(0, 3);
  Polynomial sum(ring);
  for (const Monomial& m : oracle::monomials_up_to(ring.variable_count(), bound)) {
    sum += Term{f.coefficient(m), m};
  }
  RC_ASSERT((total_degree(f) <= bound) == cover("nothing is cut off", sum == f));
}

// @checks{unique-factorisation}
RC_GTEST_PROP(Factorisation, AProductHasNoNewMonomialFactor, ()) {
  const Ring ring = *gen::ring();
  const Polynomial f = *gen::nonzero_polynomial(ring);
  const Polynomial g = *gen::nonzero_polynomial(ring);
  RC_ASSERT(!(f * g).is_zero());
  const Monomial factor = theory::monomial_factor(f * g);
  cover("a variable divides the product", !factor.is_one());
  RC_ASSERT(factor == theory::monomial_factor(f) * theory::monomial_factor(g));
}

// @checks{unique-factorisation}
RC_GTEST_PROP(Factorisation, OnlyTermsDivideATerm, ()) {
  const Ring ring = *gen::ring();
  const Polynomial f = *gen::nonzero_polynomial(ring, {.terms = *gen::between(1, 2)});
  const Polynomial g = *gen::nonzero_polynomial(ring, {.terms = *gen::between(1, 2)});
  const bool both_are_terms = f.terms().size() == 1 && g.terms().size() == 1;
  RC_ASSERT(((f * g).terms().size() == 1) == cover("both are terms", both_are_terms));
}

}  // namespace
}  // namespace groebner
