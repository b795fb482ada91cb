#include "groebner/engine/criterion.hpp"
#include "groebner/engine/engine.hpp"
#include "groebner/engine/homogenisation.hpp"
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

}  // namespace
}  // namespace groebner::detail::engine
