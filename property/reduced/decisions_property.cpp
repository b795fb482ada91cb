// The ways to the reduced basis, its uniqueness, and what it decides.

#include "groebner/reduced/decisions.hpp"

#include "groebner/algebra/combination.hpp"
#include "groebner/division/rewriting.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/reduced/minimal_basis.hpp"
#include "groebner/reduced/reduced_basis.hpp"
#include "support/bases.hpp"
#include "support/property.hpp"

namespace groebner::theory {
namespace {

void require_reduced_basis_of(const Polynomials& known, const Polynomials& list) {
  RC_ASSERT(std::ranges::is_permutation(leading_monomials(list), leading_monomials(known)));
  for (const Polynomial& g : list) {
    RC_ASSERT(oracle::is_member(g, known));
    RC_ASSERT(leading_coefficient(g) == g.ring().field().one());
    RC_ASSERT(is_normal_form(g - Polynomial(g.ring(), leading_term(g)), known));
  }
}

bool needs_division(const Polynomials& minimal) {
  Polynomials scaled;
  for (const Polynomial& g : minimal) scaled.push_back(monic(g));
  return first_unreduced_term(scaled).has_value();
}

// @checks{reduced-is-minimal}
RC_GTEST_PROP(Interreduction, ARedundantElementKeepsABasisFromBeingReduced, ()) {
  const Polynomials known = (*gen::known_ideal(*gen::ring())).basis;
  const Polynomials basis = *gen::basis_like(known);
  const auto fault = unreduced_term_from_redundancy(basis);
  RC_ASSERT(!fault == cover("is minimal", shortest_subbasis(basis).size() == basis.size()));
  if (!fault) return;
  const auto& [i, term, j] = *fault;
  RC_ASSERT(i != j.value() && basis[i].coefficient(term.monomial) == term.coefficient);
  RC_ASSERT(divides(leading_monomial(basis[j.value()]), term.monomial));
  RC_ASSERT(!is_reduced_basis(basis));
}

// @checks{interreduction}
RC_GTEST_PROP(Interreduction, AtOnceGivesAReducedBasis, ()) {
  const Polynomials known = (*gen::known_ideal(*gen::ring())).basis;
  const Polynomials minimal = *gen::minimal_basis_like(known);
  cover("needs a division", needs_division(minimal));
  const Polynomials reduced = interreduce_at_once(minimal);
  RC_ASSERT(leading_monomials(reduced) == leading_monomials(minimal));
  require_reduced_basis_of(known, reduced);
}

// @checks{interreduction-in-turn}
RC_GTEST_PROP(Interreduction, InTurnKeepsAMinimalBasisAtEveryStep, ()) {
  const Polynomials known = (*gen::known_ideal(*gen::ring())).basis;
  const Polynomials minimal = *gen::minimal_basis_like(known);
  cover("needs a division", needs_division(minimal));
  Polynomials list = minimal;
  const Polynomials reduced = reduced_basis(minimal, [&](const Step& step) {
    apply_step(step, list);
    RC_ASSERT(leading_monomials(list) == leading_monomials(minimal));
    for (const Polynomial& g : list) RC_ASSERT(oracle::is_member(g, known));
  });
  RC_ASSERT(std::ranges::is_permutation(list, reduced));
  require_reduced_basis_of(known, reduced);
}

// @checks{reduced-basis-unique}
RC_GTEST_PROP(ReducedBasis, IsGivenByTheFormulaFromAnyBasis, ()) {
  const Polynomials known = (*gen::known_ideal(*gen::ring())).basis;
  const Polynomials reduced = reduced_basis_from_corners(*gen::basis_like(known));
  cover("differs from the basis that was built", !std::ranges::is_permutation(reduced, known));
  require_reduced_basis_of(known, reduced);
  RC_ASSERT(reduced_basis(*gen::basis_like(known)) == reduced);
  RC_ASSERT(
      std::ranges::is_permutation(interreduce_at_once(*gen::minimal_basis_like(known)), reduced));
}

// @checks{ideal-equality}
RC_GTEST_PROP(Decisions, IdealsAreEqualIffTheirReducedBasesAre, ()) {
  const Ring ring = *gen::ring();
  const auto [known, generators] = *gen::known_ideal(ring);
  Polynomials more = *gen::minimal_basis_like(known);
  more.push_back(*gen::member(ring, known));
  if (*gen::coin()) more.back() += *gen::term(ring);
  const bool equal = cover("are equal", oracle::is_member(more.back(), known));
  RC_ASSERT(generate_the_same_ideal(generators, more, within_budget()) == equal);
}

// @checks{ideal-equality}
RC_GTEST_PROP(Decisions, EqualLeadingIdealsAreNotEnough, ()) {
  const Ring ring = *gen::ring();
  const Polynomial g = (*gen::known_ideal(ring)).basis[0];
  const Polynomial one = Polynomial::constant(ring, ring.field().one());
  RC_ASSERT(!generate_the_same_ideal({g}, {g + one}));
  RC_ASSERT(generate_the_same_ideal({g, g + one}, {one}));
}

// @checks{membership-cofactors}
RC_GTEST_PROP(Decisions, MembersAndOnlyMembersGetCofactors, ()) {
  const Ring ring = *gen::ring();
  const auto [known, generators] = *gen::known_ideal(ring);
  groebner_basis(generators,
                 {.algorithm = Algorithm::queue, .observe = within_budget({}, Budget(5'000))});
  Polynomial f = *gen::member(ring, known);
  if (*gen::coin()) f += *gen::term(ring);
  const auto cofactors = cofactors_in_generators(f, generators);
  RC_ASSERT(cofactors.has_value() == cover("is a member", oracle::is_member(f, known)));
  cover("plain division misses it", cofactors && !remainder(f, generators).is_zero());
  if (cofactors) RC_ASSERT(combination(ring, *cofactors, generators) == f);
}

}  // namespace
}  // namespace groebner::theory
