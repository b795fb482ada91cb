/// @file
/// Reduced bases over QQ: found modulo primes, and proved in exact arithmetic if need be.
#pragma once

#include "groebner/engine/primes/prime_source.hpp"
#include "groebner/engine/sparse.hpp"
#include "groebner/engine/staircase.hpp"

namespace groebner::detail::engine {

/// By F4, whose trace is learnt modulo one prime and replayed modulo the others. Probable.
Exact lifted_basis(const Exact& generators, const MonomialOrder& order, PrimeSource& primes,
                   const Settings& settings);

/// By FGLM, from the reduced basis under `from`. Probable.
Exact lifted_change_of_order(const Exact& basis, const Staircase& staircase,
                             const MonomialOrder& to, PrimeSource& primes,
                             const Settings& settings);

/// @result{lifting-proof} Theorem: Proving a lifted basis
/// Let $F$ be homogeneous polynomials over $ℚ$, and $Fₚ$ their images modulo a prime $p$ that divides
/// none of their denominators. Let $G$ be a list of non-zero polynomials over $ℚ$ such that
///
/// 1. $G$ is a Gröbner basis of $⟨G⟩$;
/// 2. every element of $F$ leaves no remainder on division by $G$;
/// 3. every $LM(g)$ with $g$ in $G$ is the leading monomial of a member of $⟨Fₚ⟩$.
///
/// Then $G$ is a Gröbner basis of $⟨F⟩$.
/// @uses{homogenisation, basis-exists, basis-by-divisibility, division-algorithm}
/// @details Checks 1 and 2 in exact arithmetic. It does not check 3: `candidate` must come from
/// lifted_basis() for these generators. Generators that are not homogeneous are homogenised, and the
/// candidate is compared with the basis proved for those. "No" means that some prime was unlucky.
/// There is no answer if a run on the homogenised generators takes more than `most_steps`.
std::optional<bool> prove_basis(const Exact& candidate, const Exact& generators,
                                const MonomialOrder& order, PrimeSource& primes,
                                const Settings& settings, std::uint64_t most_steps = UINT64_MAX);

/// The same for the outcome of lifted_change_of_order(), given that `basis` is proved.
bool prove_change_of_order(const Exact& candidate, const Exact& generators, const MonomialOrder& to,
                           const Settings& settings);

}  // namespace groebner::detail::engine
