#include "groebner/basis/leading_ideal.hpp"
#include "groebner/buchberger/s_criterion.hpp"
#include "groebner/order/leading_term.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

// The lists on the way to a basis are the hard cases: many of their pairs pass already.
Polynomials partly_completed(const Polynomials& generators) {
  Polynomials list = groebner_basis(generators);
  const std::size_t size = *gen::between(generators.size(), list.size());
  list.erase(list.begin() + static_cast<std::ptrdiff_t>(size), list.end());
  return list;
}

// @checks{s-criterion}
RC_GTEST_PROP(SCriterion, AgreesWithLinearAlgebra, ()) {
  const Polynomials list = partly_completed(*gen::generators(*gen::ring()));
  RC_ASSERT(is_groebner_basis(list) == cover("is a basis", oracle::is_basis(list)));
}

// @checks{s-criterion}
RC_GTEST_PROP(SCriterion, AgreesWithTheDefinitionOnKnownIdeals, ()) {
  const Ring ring = *gen::ring();
  const auto [basis, list] = *gen::known_ideal(ring);
  const bool by_definition = leading_ideal(ring, list) == leading_ideal(ring, basis);
  RC_ASSERT(is_groebner_basis(list) == cover("is a basis", by_definition));
}

// @checks{s-criterion}
RC_GTEST_PROP(SCriterion, AllowsAnotherOrderOfDivisorsForEachPair, ()) {
  const Polynomials list = partly_completed(*gen::generators(*gen::ring()));
  RC_PRE(list.size() <= 8U);
  bool all_vanish = true;
  for (std::size_t j = 0; j < list.size(); ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      all_vanish &= remainder(s_polynomial(list[i], list[j]), *gen::permutation(list)).is_zero();
    }
  }
  RC_ASSERT(all_vanish == cover("is a basis", oracle::is_basis(list)));
}

// @checks{s-criterion}
RC_GTEST_PROP(SCriterion, AFailingPairRefutesTheDefinition, ()) {
  const Ring ring = *gen::ring();
  const auto [basis, list] = *gen::known_ideal(ring);
  const auto failing = first_failing_pair(list);
  if (!failing) RC_DISCARD("every pair passes");
  RC_ASSERT(oracle::is_member(failing->remainder, basis));
  RC_ASSERT(!leading_ideal(ring, list).contains(leading_monomial(failing->remainder)));
}

}  // namespace
}  // namespace groebner
