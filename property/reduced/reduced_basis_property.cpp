#include "groebner/basis/leading_ideal.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/reduced/reduced_basis.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

Polynomials reduced_by(Algorithm algorithm, const Polynomials& generators,
                       Convention convention = Convention::monic) {
  return reduced_basis(groebner_basis(generators, {algorithm, convention, within_budget()}));
}

Algorithm any_algorithm() { return course_algorithms.at(*gen::index(course_algorithms.size())); }

void classify(const Ring& ring, const Polynomials& generators, const Polynomials& basis) {
  const bool proper = !basis.front().is_constant();
  const bool new_corner = leading_ideal(ring, generators) != leading_ideal(ring, basis);
  cover("proper, and the generators are no basis", proper && new_corner);
  RC_CLASSIFY(!proper, "the whole ring");
}

// @checks{reduced-basis-unique, buchberger-repeat, buchberger-rounds, buchberger-queue}
// @checks{buchberger-sweep, buchberger-criteria}
RC_GTEST_PROP(ReducedBasis, IsTheSameForAllFiveAlgorithms, ()) {
  const Ring ring = *gen::ring();
  const Polynomials generators = *gen::generators(ring);
  const Convention convention = *gen::coin() ? Convention::fraction_free : Convention::monic;
  const Polynomials basis = reduced_by(Algorithm::queue, generators);
  classify(ring, generators, basis);
  for (const Algorithm algorithm : course_algorithms) {
    RC_ASSERT(reduced_by(algorithm, generators, convention) == basis);
  }
}

// @checks{reduced-basis-unique}
RC_GTEST_PROP(ReducedBasis, SurvivesPermutingScalingAndRecombining, ()) {
  const Ring ring = *gen::ring();
  const Polynomials generators = *gen::generators(ring);
  const Polynomials others = *gen::recombination(generators);
  const Polynomials basis = reduced_by(any_algorithm(), generators);
  classify(ring, generators, basis);
  RC_ASSERT(reduced_by(any_algorithm(), others) == basis);
}

// @checks{reduced-basis}
RC_GTEST_PROP(ReducedBasis, IsAReducedBasisOfTheIdealGiven, ()) {
  const Ring ring = *gen::ring();
  const auto [known, generators] = *gen::known_ideal(ring);
  const Polynomials basis = reduced_by(any_algorithm(), generators);
  classify(ring, generators, basis);
  RC_ASSERT(leading_ideal(ring, basis) == leading_ideal(ring, known));
  for (const Polynomial& g : basis) {
    RC_ASSERT(oracle::is_member(g, known));
    RC_ASSERT(leading_coefficient(g) == ring.field().one());
    for (const Polynomial& other : basis) {
      if (&other == &g) continue;
      for (const Term& term : g.terms())
        RC_ASSERT(!divides(leading_monomial(other), term.monomial));
    }
  }
}

// @checks{reduced-basis}
RC_GTEST_PROP(ReducedBasis, IsTheOnlyListThatIsRecognisedAsReduced, ()) {
  const auto [known, generators] = *gen::known_ideal(*gen::ring());
  const Polynomials list = *gen::coin() ? generators : known;
  const bool is_the_one = std::ranges::is_permutation(list, reduced_basis(known));
  RC_ASSERT(is_reduced_basis(list) == cover("is reduced", is_the_one));
}

}  // namespace
}  // namespace groebner
