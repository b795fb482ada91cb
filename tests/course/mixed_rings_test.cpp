// Mixing rings is an error in every public function, never a wrong answer.

#include <gtest/gtest.h>

#include <functional>
#include <map>
#include <string>

#include "groebner/groebner.hpp"

namespace groebner {
namespace {

using P = const Polynomial&;
using Calls = std::map<std::string, std::function<void(P, P)>>;

Calls calls_on_two_polynomials() {
  return {
      {"+", [](P f, P g) { f + g; }},
      {"-", [](P f, P g) { f - g; }},
      {"*", [](P f, P g) { (f * g); }},
      {"+=", [](Polynomial f, P g) { f += g; }},
      {"-=", [](Polynomial f, P g) { f -= g; }},
      {"==", [](P f, P g) { (void)(f == g); }},
      {"combination", [](P f, P g) { combination(f.ring(), {f}, {g}); }},
      {"combination's ring", [](P f, P g) { combination(f.ring(), {g}, {g}); }},
      {"divide", [](P f, P g) { divide(f, {g}); }},
      {"remainder", [](P f, P g) { remainder(f, {g}); }},
      {"leading_ideal", [](P f, P g) { leading_ideal(f.ring(), {g}); }},
      {"s_multipliers", [](P f, P g) { s_multipliers(f, g); }},
      {"s_polynomial", [](P f, P g) { s_polynomial(f, g); }},
  };
}

Calls calls_on_a_list() {
  return {
      {"leading_monomials", [](P f, P g) { leading_monomials({f, g}); }},
      {"first_failing_pair", [](P f, P g) { first_failing_pair({f, g}); }},
      {"is_groebner_basis", [](P f, P g) { is_groebner_basis({f, g}); }},
      {"buchberger_repeat", [](P f, P g) { buchberger_repeat({f, g}); }},
      {"buchberger_rounds", [](P f, P g) { buchberger_rounds({f, g}); }},
      {"buchberger_queue", [](P f, P g) { buchberger_queue({f, g}); }},
      {"buchberger_sweep", [](P f, P g) { buchberger_sweep({f, g}); }},
      {"buchberger_criteria", [](P f, P g) { buchberger_criteria({f, g}); }},
      {"groebner_basis", [](P f, P g) { groebner_basis({f, g}); }},
      {"first_redundant_element", [](P f, P g) { first_redundant_element({f, g}); }},
      {"is_minimal_basis", [](P f, P g) { is_minimal_basis({f, g}); }},
      {"minimal_basis", [](P f, P g) { minimal_basis({f, g}); }},
      {"first_unreduced_term", [](P f, P g) { first_unreduced_term({f, g}); }},
      {"is_reduced_basis", [](P f, P g) { is_reduced_basis({f, g}); }},
      {"reduced_basis", [](P f, P g) { reduced_basis({f, g}); }},
  };
}

Ideal principal(P f) { return {f.ring(), {f}}; }

Calls calls_on_an_ideal() {
  return {
      {"Ideal", [](P f, P g) { (void)Ideal(f.ring(), {g}); }},
      {"normal_form", [](P f, P g) { (void)principal(f).normal_form(g); }},
      {"contains", [](P f, P g) { (void)principal(f).contains(g); }},
      {"cofactors", [](P f, P g) { (void)principal(f).cofactors(g); }},
      {"element_not_in", [](P f, P g) { (void)principal(f).element_not_in(principal(g)); }},
      {"==", [](P f, P g) { (void)(principal(f) == principal(g)); }},
      {"intersect", [](P f, P g) { intersect(principal(f), principal(g)); }},
      {"saturate", [](P f, P g) { saturate(principal(f), g); }},
      {"radical_contains", [](P f, P g) { radical_contains(principal(f), g); }},
      {"certify_basis", [](P f, P g) { certify_basis(f.ring(), {g}); }},
      {"certify_membership", [](P f, P g) { certify_membership(f, {g}); }},
      {"certify_normal_form", [](P f, P g) { certify_normal_form(f, {g}); }},
      {"certify_equality", [](P f, P g) { certify_equality(f.ring(), {f}, {g}); }},
  };
}

Ring usual_ring() { return {Field::rationals(), {"x", "y"}, lex(2)}; }

// Each differs from usual_ring() in one respect.
std::vector<Ring> other_rings() {
  return {{Field::prime(7), {"x", "y"}, lex(2)},
          {Field::gaussian_rationals(), {"x", "y"}, lex(2)},
          {Field::rationals(), {"y", "x"}, lex(2)},
          {Field::rationals(), {"x", "y", "z"}, lex(3)},
          {Field::rationals(), {"x", "y"}, grlex(2)}};
}

// Zero and coprime leading monomials are where a short cut could skip the check.
Polynomials samples(const Ring& ring) {
  return {Polynomial(ring), Polynomial::variable(ring, 0), Polynomial::variable(ring, 1)};
}

void expect_refusals(const Calls& calls) {
  for (const auto& [name, call] : calls) {
    for (const Ring& other : other_rings()) {
      for (P f : samples(usual_ring())) {
        for (P g : samples(other)) {
          EXPECT_THROW(call(f, g), InputError)
              << name << " on " << f << " and " << g << " of " << other.name();
        }
      }
    }
    // An equal ring that was made separately is the same ring.
    EXPECT_NO_THROW(call(samples(usual_ring())[1], samples(usual_ring())[2])) << name;
  }
}

TEST(MixedRings, AreRefusedForTwoPolynomials) { expect_refusals(calls_on_two_polynomials()); }

TEST(MixedRings, AreRefusedInAList) { expect_refusals(calls_on_a_list()); }

TEST(MixedRings, AreRefusedByAnIdeal) { expect_refusals(calls_on_an_ideal()); }

TEST(MixedRings, AreRefusedForMonomialsOfAnotherLength) {
  const Monomial a{1, 1};
  const Monomial b{1, 1, 0};
  const Polynomial x = Polynomial::variable(usual_ring(), 0);
  EXPECT_THROW(a * b, InputError);
  EXPECT_THROW(a / b, InputError);
  EXPECT_THROW(divides(a, b), InputError);
  EXPECT_THROW(lcm(a, b), InputError);
  EXPECT_THROW(gcd(a, b), InputError);
  EXPECT_THROW(are_coprime(a, b), InputError);
  EXPECT_THROW((void)lex(2).compare(a, b), InputError);
  EXPECT_THROW(b * x, InputError);
  EXPECT_THROW((void)x.coefficient(b), InputError);
  EXPECT_THROW(first_divisor_of(b, {x}), InputError);
  EXPECT_THROW(MonomialIdeal(2, {b}), InputError);
  EXPECT_THROW((void)MonomialIdeal(3, {b}).contains(a), InputError);
  EXPECT_THROW((void)MonomialIdeal(3, {b}).contains(x), InputError);
  EXPECT_THROW((void)MonomialIdeal(3, {b}).contains(MonomialIdeal(2, {a})), InputError);
}

TEST(MixedRings, AreRefusedForCoefficientsOfAnotherField) {
  const Scalar one = Field::prime(7).one();
  const Polynomial x = Polynomial::variable(usual_ring(), 0);
  EXPECT_THROW(one * x, InputError);
  EXPECT_THROW(Polynomial::constant(usual_ring(), one), InputError);
  EXPECT_THROW(change_ring(x, other_rings().front()), InputError);
}

}  // namespace
}  // namespace groebner
