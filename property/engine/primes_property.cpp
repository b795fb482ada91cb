#include <algorithm>
#include <numeric>

#include "groebner/engine/criterion.hpp"
#include "groebner/engine/engine.hpp"
#include "groebner/engine/homogenisation.hpp"
#include "groebner/engine/monomials/sorting.hpp"
#include "groebner/engine/primes/rational_basis.hpp"
#include "groebner/engine/primes/reconstruction.hpp"
#include "groebner/groebner.hpp"
#include "support/property.hpp"

namespace groebner::detail::engine {
namespace {

Polynomials by_course(const Polynomials& generators) {
  return reduced_basis(buchberger_criteria(generators, within_budget()), within_budget());
}

// @checks{rational-reconstruction}
RC_GTEST_PROP(Reconstruction, RecoversFractionsOfAnySize, ()) {
  const auto large = [] {
    return Integer(pow(Integer(*gen::between(2, 99)), static_cast<unsigned>(*gen::index(90))));
  };
  Rows<Rational> rows(*gen::between(1, 4));
  for (std::vector<Rational>& row : rows) {
    for (std::size_t k = *gen::between(1, 4); k > 0; --k)
      row.emplace_back(*gen::coin() ? large() : 1 - large(), large());
  }
  PrimeSource primes({.seed = *gen::index(1000)});
  Reconstruction reconstruction;
  for (bool done = false; !done; done = reconstruction.advance(2)) {
    const Modulus modulus = primes.next();
    reconstruction.add(modulus, reduce(rows, modulus).value_or(Rows<Coefficient>{}));
  }
  RC_ASSERT(std::move(reconstruction).result() == rows);
}

// Small primes are unlucky for much random input, and a term that they divide makes them more so.
// @checks{lifting}
RC_GTEST_PROP(Lifting, SurvivesUnluckyPrimes, ()) {
  const Ring ring = *gen::ring(Field::rationals());
  Polynomials generators = *gen::generators(ring);
  const Polynomial hidden =
      ring.field().element(2 * 3 * 5 * 7 * 11 * 13) * Polynomial(ring, *gen::term(ring, 2));
  generators.push_back(*gen::coin() ? generators.front() + hidden : hidden);
  const Polynomials expected = by_course(generators);
  const Settings settings{.seed = *gen::index(1000), .first_primes = {13, 11, 7, 5, 3, 2}};
  PrimeSource primes(settings);
  std::erase_if(generators, [](const Polynomial& f) { return f.is_zero(); });
  RC_ASSERT(to_polynomials(ring, lifted_basis(to_sparse(generators), ring.order(), primes,
                                              settings)) == expected);
}

// Large exponents need several keys.
// @checks{symbolic-preprocessing}
RC_GTEST_PROP(Sorting, AgreesWithTheOrder, ()) {
  const std::size_t n = *gen::between(1, 4);
  const MonomialOrder order = *gen::order(n);
  const Packing packing(order, 32);
  MonomialTable table(packing);
  const Exponent stretch = *rc::gen::element<Exponent>(1, 1000, 500'000'000);
  for (std::size_t count = *gen::index(40); count > 0; --count) {
    std::vector<Exponent> exponents(n);
    for (Exponent& e : exponents)
      e = static_cast<Exponent>((*gen::index(4) * stretch) + *gen::index(2));
    table.insert(Monomial(exponents));
  }
  std::vector<Id> ids(table.size());
  std::iota(ids.begin(), ids.end(), 0);
  const std::vector<Id> found = sorted(ids, table);
  std::ranges::sort(ids, [&](Id a, Id b) {
    return order.greater(packing.unpack(table[a]), packing.unpack(table[b]));
  });
  RC_ASSERT(found == ids);
}

// The basis of a larger ideal passes the S-criterion and divides every generator.
// @checks{lifting-proof, homogenisation}
RC_GTEST_PROP(Lifting, TheProofRejectsTheBasisOfALargerIdeal, ()) {
  const Ring ring = *gen::ring(Field::rationals());
  const Polynomials generators = *gen::generators(ring);
  const Exact given = to_sparse(generators);
  RC_PRE(!is_homogeneous(given.shape));
  Polynomials more = generators;
  more.push_back(*gen::coin() ? *gen::member(ring, generators)
                              : *gen::polynomial(ring, {.terms = 2}));
  const Polynomials larger = by_course(more);
  const bool is_right = cover("the ideal is the same", larger == by_course(generators));
  const Settings settings{.seed = *gen::index(1000)};
  PrimeSource primes(settings);
  const Exact candidate = to_sparse(larger);
  RC_ASSERT(all_reduce_to_zero(given, candidate, ring.order(), settings));
  RC_ASSERT(prove_basis(candidate, given, ring.order(), primes, settings) == is_right);
}

Polynomials quadrics(const Ring& ring) {
  const auto variable = [&] {
    return Polynomial::variable(ring, *gen::index(ring.variable_count()));
  };
  Polynomials list(*gen::between(2, 3), Polynomial(ring));
  for (Polynomial& f : list) {
    for (int k = 0; k < 3; ++k) f += *gen::nonzero_scalar(ring.field()) * variable() * variable();
    RC_PRE(!f.is_zero());
  }
  return list;
}

// The two faults of a lifting: a row lost from the trace, and a fraction wrongly recovered. Neither
// brings a new leading monomial, so the theorem's third condition holds and the proof must decide.
// @checks{lifting-proof}
RC_GTEST_PROP(Lifting, TheProofRejectsAWrongBasisOfHomogeneousGenerators, ()) {
  const Ring ring = sample_ring(Field::rationals(), *gen::order(3));
  const Polynomials generators = quadrics(ring);
  const Exact given = to_sparse(generators);
  RC_ASSERT(is_homogeneous(given.shape));
  const Polynomials right = by_course(generators);
  Polynomials offered = right;
  if (*gen::coin()) {
    offered.erase(std::ranges::max_element(offered, {}, total_degree));
  } else if (Polynomial& g = offered[*gen::index(offered.size())]; g.terms().size() > 1) {
    g += *gen::scalar(ring.field()) * Polynomial(ring, *g.terms().rbegin());
  }
  const bool is_right = cover("the candidate is right", offered == right);
  const bool is_basis = is_groebner_basis(offered);
  const bool divides_all = std::ranges::all_of(
      generators, [&](const Polynomial& f) { return remainder(f, offered).is_zero(); });
  cover("only the S-criterion refutes it", divides_all && !is_basis);
  cover("only a generator refutes it", is_basis && !divides_all);
  const Settings settings{.seed = *gen::index(1000)};
  PrimeSource primes(settings);
  RC_ASSERT(prove_basis(to_sparse(offered), given, ring.order(), primes, settings) == is_right);
}

// A changed coefficient keeps the standard monomials, as an unlucky change of order would.
// @checks{lifting-proof}
RC_GTEST_PROP(Lifting, TheProofRejectsAWrongChangeOfOrder, ()) {
  const Ring ring = *gen::ring(Field::rationals());
  const Polynomials generators = *gen::generators(ring);
  const Polynomials right = by_course(generators);
  RC_PRE(!right.empty());
  Polynomials offered = right;
  if (Polynomial& g = offered[*gen::index(offered.size())]; g.terms().size() > 1 && *gen::coin()) {
    g += *gen::scalar(ring.field()) * Polynomial(ring, *g.terms().rbegin());
  }
  const bool is_right = cover("the candidate is right", offered == right);
  RC_ASSERT(prove_change_of_order(to_sparse(offered), to_sparse(generators), ring.order(), {}) ==
            is_right);
}

}  // namespace
}  // namespace groebner::detail::engine
