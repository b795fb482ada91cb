// Minimal bases, what they have in common, and the staircase.

#include "groebner/reduced/minimal_basis.hpp"

#include "groebner/basis/groebner_basis.hpp"
#include "groebner/basis/leading_ideal.hpp"
#include "groebner/ideal/ideal.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/reduced/invariants.hpp"
#include "groebner/reduced/staircase.hpp"
#include "support/bases.hpp"
#include "support/property.hpp"

namespace groebner::theory {
namespace {

Polynomials all_but(std::size_t index, Polynomials list) {
  list.erase(list.begin() + static_cast<std::ptrdiff_t>(index));
  return list;
}

// The minimal basis with which a random ideal was built.
Polynomials built_basis(const Ring& ring) { return (*gen::known_ideal(ring)).basis; }

// @checks{redundant-element}
RC_GTEST_PROP(MinimalBasis, StaysABasisWithoutARedundantElement, ()) {
  const Ring ring = *gen::ring();
  const Polynomials known = built_basis(ring);
  const Polynomials basis = *gen::basis_like(known);
  const auto redundant = first_redundant_element(basis);
  RC_ASSERT(redundant.has_value() == cover("has one", basis.size() > known.size()));
  if (!redundant) return;
  const Monomial lead = leading_monomial(basis[redundant->index]);
  const Polynomials others = all_but(redundant->index, basis);
  RC_ASSERT(divides(leading_monomial(basis[redundant->divisor.value()]), lead));
  RC_ASSERT(leading_ideal(ring, others).contains(lead));
  RC_ASSERT(is_basis_of(others, ideal_of_known_basis(ring, known)));
}

// @checks{minimal-basis, minimal-by-divisibility}
RC_GTEST_PROP(MinimalBasis, HasNoShorterBasisInsideIffNoLeadDividesAnother, ()) {
  const Ring ring = *gen::ring();
  const Polynomials basis = *gen::basis_like(built_basis(ring));
  const bool minimal = cover("is minimal", shortest_subbasis(basis).size() == basis.size());
  RC_ASSERT(is_minimal_basis(basis) == minimal);
  bool independent = true;
  for (std::size_t i = 0; i < basis.size(); ++i) {
    independent &= !leading_ideal(ring, all_but(i, basis)).contains(leading_monomial(basis[i]));
  }
  RC_ASSERT(independent == minimal);
}

// @checks{minimal-by-divisibility}
RC_GTEST_PROP(MinimalBasis, IsFirstOfAllABasis, ()) {
  const Polynomials list = minimal_basis(*gen::generators(*gen::ring()));
  RC_ASSERT(is_minimal_basis(list) == cover("is a basis", oracle::is_basis(list)));
}

// @checks{minimal-distinct-leads}
RC_GTEST_PROP(MinimalBasis, SharesNoLeadingMonomialBetweenElements, ()) {
  const Polynomials basis = *gen::basis_like(built_basis(*gen::ring()));
  RC_ASSERT(!first_shared_lead(minimal_basis(basis)));
  const Monomials leads = leading_monomials(basis);
  const bool shares = std::ranges::any_of(
      leads, [&](const Monomial& m) { return std::ranges::count(leads, m) > 1; });
  const auto pair = first_shared_lead(basis);
  RC_ASSERT(pair.has_value() == cover("shares one", shares));
  if (pair) {
    RC_ASSERT(leading_monomial(basis[pair->first]) == leading_monomial(basis[pair->second]));
    RC_ASSERT(shortest_subbasis(basis).size() < basis.size());
  }
}

// @checks{minimal-exists}
RC_GTEST_PROP(MinimalBasis, ComesOutOfAnyBasisInEachOfThreeWays, ()) {
  const Ring ring = *gen::ring();
  const Polynomials known = built_basis(ring);
  const Polynomials basis = *gen::basis_like(known);
  cover("two share a leading monomial", first_shared_lead(basis).has_value());
  for (const Polynomials& minimal :
       {shortest_subbasis(basis), minimal_basis(basis), minimal_basis_in_one_pass(basis)}) {
    RC_ASSERT(leading_ideal(ring, minimal) == leading_ideal(ring, known));
    RC_ASSERT(minimal.size() == known.size());
    for (const Polynomial& g : minimal) RC_ASSERT(std::ranges::count(basis, g) > 0);
  }
}

// @checks{minimal-leading-monomials}
RC_GTEST_PROP(MinimalBasis, FindsItsLeadingMonomialsInEveryBasis, ()) {
  const Ring ring = *gen::ring();
  const Polynomials generators = *gen::generators(ring);
  const Polynomials first = minimal_basis(groebner_basis(generators));
  const Polynomials basis =
      groebner_basis(*gen::recombination(generators), {.observe = within_budget()});
  const std::vector<std::size_t> partners = partners_by_lead(first, basis).value();
  for (std::size_t i = 0; i < first.size(); ++i) {
    RC_ASSERT(leading_monomial(basis[partners[i]]) == leading_monomial(first[i]));
  }
  const Polynomials second = minimal_basis_in_one_pass(basis);
  cover("the minimal bases differ", !std::ranges::is_permutation(first, second));
  RC_ASSERT(std::ranges::is_permutation(leading_monomials(first), leading_monomials(second)));
}

// @checks{minimal-size}
RC_GTEST_PROP(MinimalBasis, IsRecognisedByItsLength, ()) {
  const Polynomials known = built_basis(*gen::ring());
  const Polynomials minimal = *gen::minimal_basis_like(known);
  const Polynomials basis = *gen::basis_like(known);
  const Polynomials spare = elements_to_spare(minimal, basis);
  RC_ASSERT(basis.size() == minimal.size() + spare.size());
  RC_ASSERT(spare.empty() == cover("is minimal", !first_redundant_element(basis)));
}

// @checks{irredundant-generators}
RC_GTEST_PROP(MinimalBasis, IsUnlikeIrredundantGeneratorsWhichHaveAnyLength, ()) {
  const Ring ring = *gen::ring(1);
  const Polynomials f = irredundant_generators(ring, *gen::different_scalars(ring.field(), 5));
  cover("three or more", f.size() > 2);
  const Polynomial x = Polynomial::variable(ring, 0);
  RC_ASSERT(Ideal(ring, f).basis() == Polynomials{x});
  for (std::size_t i = 0; i < f.size(); ++i) RC_ASSERT(!Ideal(ring, all_but(i, f)).contains(x));
}

// @checks{same-leading-monomials}
RC_GTEST_PROP(MinimalBasis, PassesItsStatusToMembersWithTheSameLeads, ()) {
  const Ring ring = *gen::ring();
  const Polynomials known = built_basis(ring);
  Polynomials list = *gen::minimal_basis_like(known);
  const bool spoilt = cover("one is no member", *gen::coin());
  if (spoilt) list[0] += Polynomial::constant(ring, ring.field().one());  // the ideal is proper
  RC_ASSERT(inherits_from_basis(list, known) == !spoilt);
  if (spoilt) return;
  RC_ASSERT(oracle::is_basis(list));
  for (const Polynomial& g : known) RC_ASSERT(oracle::is_member(g, list));
  RC_ASSERT(!inherits_from_basis(all_but(0, list), known));
}

// @checks{staircase}
RC_GTEST_PROP(Staircase, IsTheSameFromEveryBasis, ()) {
  const Polynomials known = built_basis(*gen::ring());
  const Monomials corners = staircase_of(*gen::basis_like(known));
  RC_ASSERT(std::ranges::is_permutation(corners, leading_monomials(known)));
  RC_ASSERT(corners == staircase_of(known));
}

// @checks{staircase-covers}
RC_GTEST_PROP(Staircase, LiesBeneathExactlyTheMultidegreesOfMembers, ()) {
  const Ring ring = *gen::ring();
  const auto [basis, generators] = *gen::known_ideal(ring);
  const Monomials corners = staircase_of(basis);
  const Polynomial member = *gen::member(ring, generators);
  if (!member.is_zero()) RC_ASSERT(corner_beneath(member, corners).has_value());

  const Term term = *gen::term(ring);
  const Monomials leads =
      oracle::Span(oracle::multiples_up_to(basis, term.monomial.degree())).leading_monomials();
  const bool leads_a_member = cover("leads a member", std::ranges::count(leads, term.monomial) > 0);
  RC_ASSERT(corner_beneath({ring, term}, corners).has_value() == leads_a_member);
}

}  // namespace
}  // namespace groebner::theory
