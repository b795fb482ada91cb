#include "buchberger/samples.hpp"
#include "groebner/algebra/combination.hpp"
#include "groebner/basis/leading_ideal.hpp"
#include "groebner/buchberger/representation.hpp"
#include "groebner/buchberger/s_criterion.hpp"
#include "groebner/order/leading_term.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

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

// @checks{s-criterion}
RC_GTEST_PROP(SCriterion, AllowsAnyReductionInPlaceOfDivision, ()) {
  const Ring ring = *gen::ring();
  const auto [basis, list] = *gen::known_ideal(ring);
  bool all_vanish = true;
  for (const auto [i, j] : detail::pairs_among(list.size())) {
    all_vanish &= random_reduction(s_polynomial(list[i], list[j]), list).result().is_zero();
  }
  const bool by_definition = leading_ideal(ring, list) == leading_ideal(ring, basis);
  RC_ASSERT(all_vanish == cover("is a basis", by_definition));
}

// @checks{s-criterion, lcm-criterion}
RC_GTEST_PROP(SCriterion, ItsProofLowersAnyRepresentationToAStandardOne, ()) {
  const Ring ring = *gen::ring();
  const Polynomials basis = (*gen::known_ideal(ring)).basis;
  const Polynomials h = wasteful_representation(ring, basis);
  const Polynomial f = combination(ring, h, basis);
  const std::vector<Polynomials> stages = theory::lower_by_division(h, basis);
  cover("takes several stages", stages.size() > 2);
  RC_ASSERT(stages.front() == h);
  for (std::size_t i = 1; i < stages.size(); ++i) {
    RC_ASSERT(combination(ring, stages[i], basis) == f);
    RC_ASSERT(stays_below(stages[i], basis, theory::top_monomial(stages[i - 1], basis).value()));
  }
  RC_ASSERT(theory::is_standard_representation(stages.back(), f, basis));
}

}  // namespace
}  // namespace groebner
