// The generators and the oracle keep their promises.

#include "groebner/basis/leading_ideal.hpp"
#include "groebner/order/leading_term.hpp"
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

}  // namespace
}  // namespace groebner
