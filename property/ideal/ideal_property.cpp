#include "groebner/algebra/combination.hpp"
#include "groebner/basis/leading_ideal.hpp"
#include "groebner/ideal/ideal.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

Ideal ideal_of(const Ring& ring, const Polynomials& generators) {
  const Algorithm algorithm = course_algorithms.at(*gen::index(course_algorithms.size()));
  const Convention convention = *gen::coin() ? Convention::fraction_free : Convention::monic;
  return {ring, generators, {algorithm, convention, within_budget()}};
}

// A member of the ideal, or at times a polynomial near one.
Polynomial likely_member(const Ring& ring, const Polynomials& generators) {
  Polynomial f = *gen::member(ring, generators);
  if (*gen::coin()) f += *gen::term(ring);
  return f;
}

// @checks{ideal-membership, membership-cofactors}
RC_GTEST_PROP(Ideal, CofactorsRebuildAMemberFromTheGeneratorsAsGiven, ()) {
  const Ring ring = *gen::ring();
  Polynomials given = *gen::generators(ring);
  if (*gen::coin()) given.emplace_back(ring);
  if (*gen::coin()) given.push_back(given.front());
  given = *gen::permutation(given);
  const Ideal ideal = ideal_of(ring, given);
  const Polynomial f = *gen::member(ring, ideal.basis());
  cover("dividing by the generators is enough", remainder(f, given).is_zero());
  const Polynomials cofactors = ideal.cofactors(f).value_or(Polynomials{});
  RC_ASSERT(cofactors.size() == given.size());
  RC_ASSERT(combination(ring, cofactors, given) == f);
}

// @checks{ideal-membership, membership-cofactors}
RC_GTEST_PROP(Ideal, MembershipAgreesWithLinearAlgebra, ()) {
  const Ring ring = *gen::ring();
  const auto [basis, generators] = *gen::known_ideal(ring);
  const Ideal ideal = ideal_of(ring, generators);
  const Polynomial f = likely_member(ring, basis);
  const bool member = cover("is a member", oracle::is_member(f, basis));
  RC_ASSERT(ideal.contains(f) == member);
  RC_ASSERT(ideal.cofactors(f).has_value() == member);
}

// @checks{unique-remainder}
RC_GTEST_PROP(Ideal, TheNormalFormIsCongruentAndUnderTheStaircase, ()) {
  const Ring ring = *gen::ring();
  const auto [basis, generators] = *gen::known_ideal(ring);
  const Ideal ideal = ideal_of(ring, generators);
  const Polynomial f = *gen::polynomial(ring);
  const Polynomial r = ideal.normal_form(f);
  cover("f is its own normal form", r == f);
  RC_ASSERT(oracle::is_member(f - r, basis));
  RC_ASSERT(ideal.leading_ideal() == leading_ideal(ring, basis));
  for (const Term& term : r.terms()) RC_ASSERT(!ideal.leading_ideal().contains(term.monomial));
}

// @checks{ideal-membership, ideal-equality}
RC_GTEST_PROP(Ideal, GrowsExactlyWhenANonMemberJoinsAndThatIsTheWitness, ()) {
  const Ring ring = *gen::ring();
  const auto [basis, generators] = *gen::known_ideal(ring);
  const Polynomial f = likely_member(ring, basis);
  Polynomials more = basis;
  more.push_back(f);
  const Ideal ideal = ideal_of(ring, generators);
  const Ideal larger = ideal_of(ring, more);
  const bool equal = cover("the ideals are equal", oracle::is_member(f, basis));
  RC_ASSERT((ideal == larger) == equal);
  RC_ASSERT(!ideal.element_not_in(larger));
  RC_ASSERT(larger.element_not_in(ideal) == (equal ? std::nullopt : std::optional(f)));
}

}  // namespace
}  // namespace groebner
