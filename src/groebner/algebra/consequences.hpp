/// @file
/// An ideal as the consequences of some equations: how they are derived, and where they hold.
#pragma once

#include <vector>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::theory {

/// @result{smallest-ideal} Lemma: The generated ideal is the smallest
/// For any set $S$ of polynomials, $⟨S⟩$ is an ideal that contains $S$, and every ideal that
/// contains $S$ contains $⟨S⟩$. In particular $⟨S⟩ = ⟨T⟩$ if and only if $S ⊆ ⟨T⟩$ and $T ⊆ ⟨S⟩$.
/// @sources{hr 1.2.3, ja s1.2-rings}
/// @uses{ideal, generated-ideal}
/// @details The proof rests on this: a combination of combinations is a combination. If
/// $gⱼ = ∑ᵢ aⱼᵢfᵢ$, with row $j$ of `inner` holding the $aⱼᵢ$, and `outer` holds the $hⱼ$, the
/// result holds the cofactors of $∑ⱼ hⱼgⱼ$ in $f₁, …, fₛ$.
Polynomials nested_cofactors(const Ring& ring, std::size_t s, const Polynomials& outer,
                             const std::vector<Polynomials>& inner);

/// A point of $kⁿ$.
using Point = std::vector<Scalar>;

/// $f(a)$. Throws an InputError unless `a` has one coordinate for each variable.
Scalar value_at(const Polynomial& f, const Point& a);

/// @result{common-zeros} Proposition: Solutions depend only on the ideal
/// A point $a ∈ kⁿ$ is a *common zero* of $f₁, …, fₛ$ if $f₁(a) = … = fₛ(a) = 0$. Every element of
/// $⟨f₁, …, fₛ⟩$ then vanishes at $a$. So two lists that generate the same ideal have the same
/// common zeros.
/// @uses{ideal, smallest-ideal}
bool is_common_zero(const Point& a, const Polynomials& polynomials);

}  // namespace groebner::theory
