// Remainders and normal forms under a Gröbner basis, and the quotient ring.

#include "groebner/basis/unique_remainder.hpp"

#include "groebner/basis/groebner_basis.hpp"
#include "groebner/basis/leading_ideal.hpp"
#include "groebner/basis/quotient.hpp"
#include "groebner/buchberger/s_criterion.hpp"
#include "groebner/division/rewriting.hpp"
#include "groebner/monomial/standard_monomials.hpp"
#include "support/bases.hpp"
#include "support/property.hpp"

namespace groebner::theory {
namespace {

// A random combination of the monomials outside the leading ideal.
Polynomial standard_polynomial(const Ring& ring, const Polynomials& basis) {
  const MonomialIdeal leading = leading_ideal(ring, basis);
  const Polynomial f = *gen::polynomial(ring);
  Polynomial r(ring);
  for (const Term& term : f.terms()) {
    if (!leading.contains(term.monomial)) r += term;
  }
  return r;
}

// Cofactors of a member that leaves a remainder, if the list has such a member.
Polynomials telling_cofactors(const Ring& ring, const Polynomials& list) {
  const auto failing = first_failing_pair(list);
  if (!failing) return *gen::polynomials(ring, list.size(), list.size(), {.terms = 2, .degree = 2});
  const auto [i, j] = failing->pair;
  const auto [u, v] = s_multipliers(list[i], list[j]);
  Polynomials cofactors(list.size(), Polynomial(ring));
  cofactors[i] += u;
  cofactors[j] -= v;
  return cofactors;
}

// @checks{unique-remainder}
RC_GTEST_PROP(UniqueRemainder, RecoversBothPartsWhateverTheOrderOfTheDivisors, ()) {
  const Ring ring = *gen::ring();
  const auto [basis, generators] = *gen::known_ideal(ring);
  const Polynomial g = *gen::member(ring, generators);
  const Polynomial r = standard_polynomial(ring, basis);
  cover("both parts are there", !g.is_zero() && !r.is_zero());
  const Splitting found = split_by_basis(g + r, *gen::permutation(basis));
  RC_ASSERT(found.member == g);
  RC_ASSERT(found.remainder == r);
}

// @checks{remainder-across-bases}
RC_GTEST_PROP(UniqueRemainder, IsSharedByAllBasesAndByNoOtherListOfMembers, ()) {
  const Ring ring = *gen::ring();
  const KnownIdeal known = *gen::known_ideal(ring);
  const Polynomials basis = *gen::basis_like(known.basis);
  const Polynomials list = *gen::candidate_basis(known);
  Polynomials dividends = *gen::polynomials(ring, 2, 2, {.degree = 4});
  dividends.insert(dividends.end(), known.basis.begin(), known.basis.end());
  const bool is_basis = leading_ideal(ring, list) == leading_ideal(ring, basis);
  RC_ASSERT(!first_disagreement(basis, list, dividends) == cover("is a basis", is_basis));
}

// @checks{unique-normal-form}
RC_GTEST_PROP(UniqueNormalForm, UnderABasisEveryPathEndsAtTheRemainder, ()) {
  const Ring ring = *gen::ring();
  const Polynomials basis = *gen::basis_like((*gen::known_ideal(ring)).basis);
  const Polynomial f = *gen::polynomial(ring, {.terms = 2});
  const auto forms = normal_forms(f, basis, 60);
  RC_PRE(forms.has_value());
  cover("there is a choice", one_step_reductions(f, basis).size() > 1);
  RC_ASSERT(*forms == Polynomials{remainder(f, basis)});
}

// @checks{unique-normal-form}
RC_GTEST_PROP(UniqueNormalForm, AnyOtherListHasAPolynomialWithTwo, ()) {
  const Ring ring = *gen::ring();
  const Polynomials list = *gen::generators(ring);
  const auto found = find_ambiguity(telling_cofactors(ring, list), list);
  RC_ASSERT(!found == cover("is a basis", oracle::is_basis(list)));
  if (!found) return;
  const auto forms = normal_forms(found->start, list, 60);
  RC_PRE(forms.has_value());
  RC_ASSERT(found->one_form != found->other_form);
  RC_ASSERT(std::ranges::count(*forms, found->one_form) == 1);
  RC_ASSERT(std::ranges::count(*forms, found->other_form) == 1);
}

// @checks{ideal-membership}
RC_GTEST_PROP(IdealMembership, AgreesWithLinearAlgebra, ()) {
  const Ring ring = *gen::ring();
  const auto [known, generators] = *gen::known_ideal(ring);
  const Polynomials basis = *gen::basis_like(known);
  Polynomial f = *gen::member(ring, generators);
  if (*gen::coin()) f += *gen::term(ring);
  const bool is_member = cover("is a member", oracle::is_member(f, known));
  RC_ASSERT(is_member_by_basis(f, basis) == is_member);
  const Polynomial h = *gen::polynomial(ring);
  RC_ASSERT((remainder(h + f, basis) == remainder(h, basis)) == is_member);
}

// @checks{macaulay}
RC_GTEST_PROP(Macaulay, StandardMonomialsSpanTheQuotientAndAreIndependent, ()) {
  const Ring ring = *gen::ring();
  const Polynomials basis = (*gen::known_ideal(ring)).basis;
  const Polynomial f = *gen::polynomial(ring);
  // The elements have no tail of higher degree, so no remainder of f has one either.
  Monomials standard = oracle::monomials_up_to(ring.variable_count(), gen::Shape().degree);
  const MonomialIdeal leading = leading_ideal(ring, basis);
  std::erase_if(standard, [&](const Monomial& m) { return leading.contains(m); });

  const std::vector<Scalar> coordinates = quotient_coordinates(f, basis, standard);
  Polynomial difference = f;
  for (std::size_t i = 0; i < standard.size(); ++i) difference -= Term{coordinates[i], standard[i]};
  cover("f is not standard already", !difference.is_zero());
  RC_ASSERT(oracle::is_member(difference, basis));

  const Polynomial r = standard_polynomial(ring, basis);
  RC_ASSERT(oracle::is_member(r, basis) == r.is_zero());
}

// Modulo the ideal of some points, a polynomial is just its list of values there.
// @checks{macaulay}
RC_GTEST_PROP(Macaulay, AnIdealOfPointsHasAStandardMonomialForEachPoint, ()) {
  const Ring ring = *gen::ring();
  const std::vector<Point> points = *gen::points(ring);
  const Polynomials basis = collect_basis(vanishing_ideal(ring, points));
  RC_ASSERT(standard_monomials(leading_ideal(ring, basis)).value().size() == points.size());
}

}  // namespace
}  // namespace groebner::theory
