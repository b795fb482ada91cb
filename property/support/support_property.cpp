// The generators and the oracle keep their promises.

#include "groebner/basis/leading_ideal.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/order/named_orders.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

RC_GTEST_PROP(Support, OracleAgreesWithBasesKnownByConstruction, ()) {
  const Ring ring = *gen::ring();
  const auto [basis, generators] = *gen::known_ideal(ring);
  RC_ASSERT(oracle::is_basis(basis));
  const bool same_leads = leading_ideal(ring, generators) == leading_ideal(ring, basis);
  RC_ASSERT(oracle::is_basis(generators) == cover("generators are a basis", same_leads));
}

RC_GTEST_PROP(Support, OracleTellsMembersFromOthers, ()) {
  const Ring ring = *gen::ring();
  const auto [basis, generators] = *gen::known_ideal(ring);
  const Polynomial f = *gen::member(ring, generators);
  RC_ASSERT(oracle::is_member(f, basis));
  const Term term = *gen::term(ring);
  RC_PRE(!leading_ideal(ring, basis).contains(term.monomial));
  RC_ASSERT(!oracle::is_member(f + Polynomial(ring, term), basis));
}

TEST(Budget, FailsARunThatMakesNoProgress) {
  const Ring ring = sample_ring(Field::rationals(), lex(1));
  const Polynomial x = Polynomial::variable(ring, 0);
  for (const bool grows : {false, true}) {
    const Observer observe = within_budget();
    try {
      for (Polynomials quotients{x, x};; quotients.resize(quotients.size() + (grows ? 1 : 0), x))
        observe(PairDivided{{0, 1}, s_multipliers(x, x), x, {quotients, x}, grows});
    } catch (const rc::detail::CaseResult& verdict) {
      EXPECT_EQ(verdict.type, rc::detail::CaseResult::Type::Failure) << verdict.description;
    }
  }
}

TEST(Generators, SeldomGiveAPrincipalKnownIdeal) {
  const auto ideals = gen::known_ideal(sample_ring(Field::rationals(), lex(2)));
  int principal = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed)
    principal += int{ideals(rc::Random(seed), 100).value().basis.size() == 1};
  EXPECT_GT(principal, 0);
  EXPECT_LT(principal, 20);
}

}  // namespace
}  // namespace groebner
