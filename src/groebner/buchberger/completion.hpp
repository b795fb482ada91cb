/// @file
/// The one move of which every form of Buchberger's algorithm is made.
#pragma once

#include "groebner/buchberger/steps.hpp"

namespace groebner::theory {

/// @result{buchberger-step} Lemma: Appending a remainder
/// Let $G$ be a list of non-zero polynomials, $u, v ∈ G$, and $r ≠ 0$ a normal form of $S(u, v)$
/// with respect to $G$, such as its remainder. Let $G'$ be $G$ with $r$ appended, or with any
/// non-zero constant multiple of $r$. Then
///
/// 1. $⟨G'⟩ = ⟨G⟩$;
/// 2. $⟨LT(G')⟩$ is strictly larger than $⟨LT(G)⟩$;
/// 3. $S(u, v)$ reduces to $0$ by $G'$, and by every list that contains $G'$.
/// @uses{s-polynomial-cancels, normal-form, reduction-stays-in-ideal, division-is-reduction, leading-ideal, monomial-membership}
/// @details Returns what part 3 yields: a standard representation of the S-polynomial of `step` in
/// `list`. That is the working list at any time after the step, so it holds a multiple of the
/// remainder, unless that is zero. Throws an InputError if it does not.
Polynomials representation_after(const PairDivided& step, const Polynomials& list);

}  // namespace groebner::theory
