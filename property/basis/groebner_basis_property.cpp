// Leading ideals, the definition of a Gröbner basis, and Hilbert's basis theorem.

#include "groebner/basis/groebner_basis.hpp"

#include "groebner/algebra/combination.hpp"
#include "groebner/basis/hilbert.hpp"
#include "groebner/basis/leading_ideal.hpp"
#include "groebner/division/rewriting.hpp"
#include "groebner/order/leading_term.hpp"
#include "support/bases.hpp"
#include "support/property.hpp"

namespace groebner::theory {
namespace {

// A few random members, and then the known basis, which exposes any list that is not a basis.
Polynomials trial_members(const Ring& ring, const KnownIdeal& ideal) {
  Polynomials members{*gen::member(ring, ideal.generators), *gen::member(ring, ideal.basis)};
  members.insert(members.end(), ideal.basis.begin(), ideal.basis.end());
  return members;
}

// @checks{leading-ideal}
RC_GTEST_PROP(LeadingIdeal, IsGeneratedByTheLeadingTerms, ()) {
  const Ring ring = *gen::ring();
  const Polynomials list = *gen::polynomials(ring);
  Polynomials leading_terms;
  for (const Polynomial& f : list) {
    if (!f.is_zero()) leading_terms.emplace_back(ring, leading_term(f));
  }
  const Term term = *gen::term(ring);
  const bool inside =
      oracle::is_combination_up_to({ring, term}, leading_terms, term.monomial.degree());
  RC_ASSERT(leading_ideal(ring, list).contains(term.monomial) == cover("inside", inside));
}

// @checks{leading-ideal-is-monomial}
RC_GTEST_PROP(LeadingIdeal, HoldsExactlyTheLeadingMonomialsOfMembers, ()) {
  const Ring ring = *gen::ring();
  const auto [basis, generators] = *gen::known_ideal(ring);
  const MonomialIdeal leading = leading_ideal(ring, basis);
  const Polynomial member = *gen::member(ring, generators);
  if (!member.is_zero()) RC_ASSERT(leading.contains(leading_monomial(member)));

  const Monomial m = *gen::monomial(ring.variable_count());
  const auto witness = member_led_by(m, basis);
  RC_ASSERT(witness.has_value() == cover("in the leading ideal", leading.contains(m)));
  if (witness) RC_ASSERT(leading_monomial(*witness) == m && oracle::is_member(*witness, basis));
}

// @checks{groebner-basis}
RC_GTEST_PROP(GroebnerBasis, NeedsTheRightLeadingIdealAndOnlyMembers, ()) {
  const Ring ring = *gen::ring();
  const auto [basis, generators] = *gen::known_ideal(ring);
  const GivenIdeal ideal = ideal_of_known_basis(ring, basis);
  RC_ASSERT(is_basis_of(generators, ideal) == cover("is a basis", oracle::is_basis(generators)));

  Polynomials spoilt = basis;
  // The ideal is proper, so this keeps the leading terms and leaves the ideal.
  spoilt[*gen::index(basis.size())] += Polynomial::constant(ring, ring.field().one());
  RC_ASSERT(!is_basis_of(spoilt, ideal));
  spoilt = basis;
  spoilt.emplace_back(ring);
  RC_ASSERT(!is_basis_of(spoilt, ideal));
}

// @checks{basis-by-divisibility}
RC_GTEST_PROP(GroebnerBasis, DividesTheLeadingTermOfEveryMember, ()) {
  const Ring ring = *gen::ring();
  const KnownIdeal known = *gen::known_ideal(ring);
  const Polynomials list = *gen::candidate_basis(known);
  const bool is_basis = is_basis_of(list, ideal_of_known_basis(ring, known.basis));
  const auto undivided = first_undivided_member(list, trial_members(ring, known));
  RC_ASSERT(!undivided == cover("is a basis", is_basis));
  if (!undivided) return;
  RC_ASSERT(!undivided->is_zero());
  for (const Polynomial& g : list)
    RC_ASSERT(!divides(leading_monomial(g), leading_monomial(*undivided)));
}

// @checks{basis-exists}
RC_GTEST_PROP(GroebnerBasis, CanBeCollectedFromAKnownIdeal, ()) {
  const Ring ring = *gen::ring();
  const Polynomials known = (*gen::known_ideal(ring)).basis;
  const Polynomials basis = collect_basis(ideal_of_known_basis(ring, known));
  RC_ASSERT(leading_ideal(ring, basis) == leading_ideal(ring, known));
  for (const Polynomial& g : basis) RC_ASSERT(oracle::is_member(g, known));
}

// @checks{basis-exists}
RC_GTEST_PROP(GroebnerBasis, CanBeCollectedFromAnIdealOfPoints, ()) {
  const Ring ring = *gen::ring();
  const std::vector<Point> points = *gen::points(ring);
  const GivenIdeal ideal = vanishing_ideal(ring, points);
  const Polynomials basis = collect_basis(ideal);
  cover("more elements than variables", basis.size() > ring.variable_count());
  RC_ASSERT(std::ranges::all_of(basis, ideal.contains));
  RC_ASSERT(oracle::is_basis(basis));
  RC_ASSERT(!first_undivided_member(basis, {*gen::vanishing_at(ring, points)}));
}

// @checks{members-reduce-to-zero}
RC_GTEST_PROP(GroebnerBasis, IsWhatLeavesNoMemberARemainder, ()) {
  const Ring ring = *gen::ring();
  const KnownIdeal known = *gen::known_ideal(ring);
  const Polynomials list = *gen::candidate_basis(known);
  const bool is_basis = leading_ideal(ring, list) == leading_ideal(ring, known.basis);
  const auto stuck = first_member_with_remainder(list, trial_members(ring, known));
  RC_ASSERT(!stuck == cover("is a basis", is_basis));
}

// @checks{members-reduce-to-zero}
RC_GTEST_PROP(GroebnerBasis, RewritesAMemberToZeroAlongEveryPath, ()) {
  const Ring ring = *gen::ring();
  const auto [basis, generators] = *gen::known_ideal(ring);
  const auto forms = normal_forms(generators[*gen::index(generators.size())], basis, 60);
  RC_PRE(forms.has_value());
  RC_ASSERT(*forms == Polynomials{Polynomial(ring)});
}

// @checks{basis-generates}
RC_GTEST_PROP(GroebnerBasis, GeneratesItsIdeal, ()) {
  const Ring ring = *gen::ring();
  const auto [known, generators] = *gen::known_ideal(ring);
  const Polynomials basis = *gen::basis_like(known);
  const Polynomial f = *gen::member(ring, generators);
  RC_ASSERT(combination(ring, cofactors_in_basis(f, basis), basis) == f);
}

// @checks{hilbert-basis}
RC_GTEST_PROP(HilbertBasis, GeneratesAnIdealThatCameWithoutGenerators, ()) {
  const Ring ring = *gen::ring();
  const std::vector<Point> points = *gen::points(ring);
  const GivenIdeal ideal = vanishing_ideal(ring, points);
  const auto [generators, cofactors] = finite_generation(ideal);
  RC_ASSERT(ideal.contains(*gen::member(ring, generators)));
  const Polynomial f = *gen::vanishing_at(ring, points);
  RC_ASSERT(combination(ring, cofactors(f), generators) == f);
}

}  // namespace
}  // namespace groebner::theory
