/// @file
/// What a chain of reductions says about the ideal, and how division is such a chain.
#pragma once

#include <cstddef>

#include "groebner/division/termination.hpp"

namespace groebner::theory {

/// @result{reduction-is-combination} Lemma: Reduction subtracts a combination
/// Let $G = \{g₁, …, gₛ\}$ consist of non-zero polynomials. If $f →_G^* h$, then $f − h$ is a sum
/// of products $t gᵢ$, one for each step, where $t$ is a term and $LM(t gᵢ) ≤ LM(f)$. Collected,
/// they give $f = q₁g₁ + … + qₛgₛ + h$ with $LM(qᵢgᵢ) ≤ LM(f)$ whenever $qᵢ ≠ 0$.
/// @sources{ja 3.9}
/// @uses{reduction-descends, multidegree-rules}
/// @details Returns the $qᵢ$. Throws an InputError if a step names a rule beyond `rule_count`.
Polynomials quotients_of(const ReductionChain& chain, std::size_t rule_count);

/// @result{reduction-stays-in-ideal} Lemma: Reduction stays in the ideal
/// Let $G$ be a finite set of non-zero elements of an ideal $I$, and let $f →_G^* h$. Then $f ∈ I$
/// if and only if $h ∈ I$.
/// @sources{ja 3.10}
/// @uses{ideal, reduction-is-combination}
/// @details For $I = ⟨G⟩$: turns cofactors that give $f$ into cofactors that give $h$.
Polynomials cofactors_after(const ReductionChain& chain, Polynomials cofactors);

/// @result{division-is-reduction} Proposition: Division is one way to reduce
/// Let $F$ be a list of non-zero polynomials. Then $rem(f, F)$ is a normal form of $f$ with
/// respect to $F$. It is reached by always rewriting the largest term that can be rewritten, with
/// the first element of $F$ that fits.
/// @uses{remainder, normal-form}
/// @details Watches divide(), and returns its steps as a chain of reductions.
ReductionChain division_as_reduction(const Polynomial& f, const Polynomials& divisors);

}  // namespace groebner::theory
