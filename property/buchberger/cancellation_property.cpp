// S-polynomials, and the two accounts of cancellation: by sums and by syzygies.

#include "buchberger/samples.hpp"
#include "groebner/algebra/combination.hpp"
#include "groebner/buchberger/cancellation.hpp"
#include "groebner/buchberger/syzygy.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner {
namespace {

bool is_below(const Polynomial& f, const Monomial& bound) {
  return f.is_zero() || f.ring().order().less(leading_monomial(f), bound);
}

Monomial common_multiple(const Ring& ring, const Polynomials& f) {
  Monomial top = *gen::monomial(ring.variable_count(), 2);
  for (const Polynomial& each : f) top = lcm(top, leading_monomial(each));
  return top;
}

// Terms that lift every polynomial to the monomial `top`, where the sum then cancels.
// Only the last can be zero.
std::vector<Term> cancelling_terms(const Polynomials& f, const Monomial& top) {
  const Field& field = f.front().ring().field();
  std::vector<Term> a;
  Scalar sum = field.zero();
  for (const Polynomial& each : f) {
    const Scalar c = a.size() + 1 < f.size() ? *gen::nonzero_scalar(field) : -sum;
    a.push_back(Term{c, top} / leading_term(each));
    sum += c;
  }
  return a;
}

Polynomials leading_terms(const Polynomials& list) {
  Polynomials terms;
  for (const Polynomial& g : list) terms.emplace_back(g.ring(), leading_term(g));
  return terms;
}

// @checks{s-polynomial}
RC_GTEST_PROP(SPolynomial, LiftsBothLeadingTermsToTheLeastCommonMultiple, ()) {
  const Ring ring = *gen::ring();
  const Polynomial f = *gen::nonzero_polynomial(ring);
  const Polynomial g = *gen::nonzero_polynomial(ring);
  const auto [u, v] = s_multipliers(f, g);
  RC_ASSERT(u * leading_term(f) == v * leading_term(g));
  RC_ASSERT(leading_coefficient(u * f) == ring.field().one());
  RC_ASSERT(are_coprime(u.monomial, v.monomial));  // or a smaller common multiple would do
  RC_ASSERT(s_polynomial(f, g) == u * f - v * g);
}

// @checks{s-polynomial}
RC_GTEST_PROP(SPolynomial, TheTwoConventionsDifferByTheLeadingCoefficients, ()) {
  const Ring ring = *gen::ring();
  const Polynomial f = *gen::nonzero_polynomial(ring);
  const Polynomial g = *gen::nonzero_polynomial(ring);
  const Scalar factor = leading_coefficient(f) * leading_coefficient(g);
  RC_ASSERT(s_polynomial(f, g, Convention::fraction_free) == factor * s_polynomial(f, g));
}

// @checks{s-polynomial-cancels}
RC_GTEST_PROP(SPolynomial, LiesBelowTheLeastCommonMultiple, ()) {
  const Ring ring = *gen::ring();
  const Polynomial f = *gen::nonzero_polynomial(ring);
  const Polynomial g = *gen::nonzero_polynomial(ring);
  const Polynomial s = s_polynomial(f, g);
  cover("is zero", s.is_zero());
  RC_ASSERT(s == theory::s_polynomial_from_tails(f, g));
  RC_ASSERT(is_below(s, lcm(leading_monomial(f), leading_monomial(g))));
  RC_ASSERT(s_polynomial(g, f) == -s);
  const Scalar a = *gen::nonzero_scalar(ring.field());
  const Scalar b = *gen::nonzero_scalar(ring.field());
  RC_ASSERT(s_polynomial(a * f, b * g) == s);
}

// @checks{two-term-cancellation}
RC_GTEST_PROP(Cancellation, BetweenTwoIsAMultipleOfTheSPolynomial, ()) {
  const Ring ring = *gen::ring();
  const Polynomials f = *gen::nonzero_polynomials(ring, 2, 2);
  const std::vector<Term> a = cancelling_terms(f, common_multiple(ring, f));
  const Term c = theory::two_term_cancellation(a[0], f[0], a[1], f[1]);
  RC_ASSERT(a[0] * f[0] + a[1] * f[1] == c * s_polynomial(f[0], f[1]));
}

// @checks{cancellation}
RC_GTEST_PROP(Cancellation, AmongManyIsASumOverNeighbours, ()) {
  const Ring ring = *gen::ring();
  const Polynomials f = *gen::nonzero_polynomials(ring, 2, 5);
  const Monomial top = common_multiple(ring, f);
  const std::vector<Term> a = cancelling_terms(f, top);
  const std::vector<Term> c = theory::cancellation(a, f);
  RC_ASSERT(c.size() + 1 == f.size());
  Polynomial difference(ring);
  for (std::size_t i = 0; i < f.size(); ++i) difference += a[i] * f[i];
  for (std::size_t i = 0; i < c.size(); ++i) {
    const Polynomial summand = c[i] * s_polynomial(f[i], f[i + 1]);
    RC_ASSERT(is_below(summand, top));
    difference -= summand;
  }
  RC_ASSERT(difference.is_zero());
}

// @checks{constant-cancellation}
RC_GTEST_PROP(Cancellation, WithConstantsNeedsOnlyConstants, ()) {
  const Ring ring = *gen::ring();
  Polynomials f = *gen::nonzero_polynomials(ring, 1, 5);
  const Monomial top = common_multiple(ring, f);
  for (Polynomial& each : f) each = (top / leading_monomial(each)) * each;
  std::vector<Scalar> a;
  for (const Term& term : cancelling_terms(f, top)) a.push_back(term.coefficient);
  const std::vector<Scalar> c = theory::constant_cancellation(a, f);
  Polynomial difference(ring);
  for (std::size_t i = 0; i < f.size(); ++i) difference += a[i] * f[i];
  for (std::size_t i = 0; i < c.size(); ++i) difference -= c[i] * s_polynomial(f[i], f[i + 1]);
  RC_ASSERT(difference.is_zero());
  for (const auto [i, j] : detail::pairs_among(f.size())) {
    RC_ASSERT(is_below(s_polynomial(f[i], f[j]), top));
  }
}

// @checks{s-syzygy}
RC_GTEST_PROP(Syzygy, OfAPairKillsTheLeadingTermsAndGivesTheSPolynomial, ()) {
  const Ring ring = *gen::ring();
  const Polynomials list = *gen::nonzero_polynomials(ring, 2, 4);
  const Pair pair = random_pair(list.size());
  const Polynomials syzygy = theory::s_syzygy(pair, list);
  RC_ASSERT(combination(ring, syzygy, leading_terms(list)).is_zero());
  RC_ASSERT(combination(ring, syzygy, list) == s_polynomial(list[pair.first], list[pair.second]));
}

// @checks{syzygy-decomposition}
RC_GTEST_PROP(Syzygy, IsASumOfThoseOfPairs, ()) {
  const Ring ring = *gen::ring();
  Polynomials list = *gen::nonzero_polynomials(ring, 2, 4);
  const Monomial top = common_multiple(ring, list);
  Polynomials a;
  for (const Term& term : cancelling_terms(list, top)) a.emplace_back(ring, term);
  const auto gap = static_cast<std::ptrdiff_t>(*gen::between(0, list.size()));
  list.insert(list.begin() + gap, *gen::nonzero_polynomial(ring));  // takes no part
  a.insert(a.begin() + gap, Polynomial(ring));

  Polynomials sum(list.size(), Polynomial(ring));
  for (const auto& [c, pair] : theory::syzygy_decomposition(a, list)) {
    const auto [i, j] = pair;
    RC_ASSERT(c.monomial * lcm(leading_monomial(list[i]), leading_monomial(list[j])) == top);
    theory::add_multiple(sum, c, theory::s_syzygy(pair, list));
  }
  RC_ASSERT(sum == a);
}

}  // namespace
}  // namespace groebner
