/// @file
/// The pairs that Gebauer and Möller keep, and why they are enough.
#pragma once

#include <optional>
#include <vector>

#include "groebner/buchberger/steps.hpp"

namespace groebner::theory {

/// The pairs that are pending once all of `leads` have entered, if none is taken out.
std::vector<Pair> kept_pairs(const Monomials& leads);

/// @result{gebauer-moeller} Theorem: The kept pairs are enough
/// Enter the leading monomials of non-zero polynomials $G = (g₁, …, gₜ)$ one by one with Gebauer
/// and Möller's update. Between updates, any pending pairs may be taken out to be treated. Call a
/// pair *kept* if it was taken out or is still pending. Then:
///
/// 1. every pair follows from the kept pairs and the coprime pairs by repeated use of the chain
///    criterion;
/// 2. if the S-polynomial of each kept pair has an lcm representation in $G$, then $G$ is a Gröbner
///    basis of $⟨G⟩$;
/// 3. every $LM(gᵢ)$ is divisible by the leading monomial of an element that is not retired.
/// @uses{pair-update, coprime-criterion, chain-criterion, lcm-criterion, monomial-lcm}
/// @details Returns a counterexample to part 1, if there is one: a pair that the two criteria
/// cannot reach from `kept`. It tries every chain, and knows nothing of the update.
std::optional<Pair> unreached_pair(const Monomials& leads, const std::vector<Pair>& kept);

}  // namespace groebner::theory
