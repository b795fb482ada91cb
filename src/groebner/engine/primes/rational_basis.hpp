/// @file
/// Reduced bases over QQ: found modulo primes, and proved in exact arithmetic if need be.
#pragma once

#include "groebner/engine/primes/prime_source.hpp"
#include "groebner/engine/sparse.hpp"

namespace groebner::detail::engine {

/// By F4, whose trace is learnt modulo one prime and replayed modulo the others. Probable.
Exact lifted_basis(const Exact& generators, const MonomialOrder& order, PrimeSource& primes,
                   const Settings& settings);

/// By FGLM, from the reduced basis under `from`. Probable.
Exact lifted_change_of_order(const Exact& basis, const MonomialOrder& from, const MonomialOrder& to,
                             PrimeSource& primes, const Settings& settings);

/// Whether `candidate`, from lifted_basis(), could be proved a Gröbner basis of `generators`.
/// This is @see_result{lifting-proof}. "No" means that some prime was unlucky.
bool prove_basis(const Exact& candidate, const Exact& generators, const MonomialOrder& order,
                 PrimeSource& primes, const Settings& settings);

/// The same for the outcome of lifted_change_of_order(), given that `basis` is proved.
bool prove_change_of_order(const Exact& candidate, const Exact& generators, const MonomialOrder& to,
                           const Settings& settings);

}  // namespace groebner::detail::engine
