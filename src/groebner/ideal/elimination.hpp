/// @file
/// Removing variables from a system, and the questions that come down to it.
#pragma once

#include "groebner/ideal/ideal.hpp"
#include "groebner/ideal/other_rings.hpp"

namespace groebner {

/// @result{elimination} Theorem: The elimination theorem
/// Split the variables into $t₁, …, tₘ$ and $x₁, …, xₙ$. Take an *elimination order*: one under
/// which every monomial that has some $tᵢ$ is larger than every monomial that has none. If $G$ is
/// a Gröbner basis of $I$, then the elements of $G$ that have no $tᵢ$ form a Gröbner basis of the
/// *elimination ideal* $I ∩ k[x₁, …, xₙ]$.
/// @uses{basis-by-divisibility, monomial-order}
/// @details Returns its reduced basis in `target`, which has the variables to keep and any order.
Found<Polynomials> eliminate(const Ideal& ideal, const Ring& target);

/// @result{intersection} Proposition: Intersection by elimination
/// Let $I = ⟨f₁, …, fₛ⟩$ and $J = ⟨g₁, …, gᵣ⟩$, and let $t$ be a new variable. Eliminating $t$ from
/// $⟨tf₁, …, tfₛ, (1 − t)g₁, …, (1 − t)gᵣ⟩$ leaves $I ∩ J$.
/// @uses{elimination, generated-ideal}
/// @details Returns its reduced basis.
Found<Polynomials> intersect(const Ideal& a, const Ideal& b);

/// @result{saturation} Proposition: Saturation by elimination
/// The *saturation* $I : f^∞$ consists of the $g$ with $fᵐg ∈ I$ for some $m ≥ 0$. It is what is
/// left when a new variable $t$ is eliminated from $I + ⟨1 − tf⟩$.
/// @uses{elimination, generated-ideal}
/// @details Returns its reduced basis.
Found<Polynomials> saturate(const Ideal& ideal, const Polynomial& f);

/// @result{radical-membership} Corollary: The radical membership test
/// The *radical* $\sqrt{I}$ consists of the $f$ that have a power in $I$. And $f ∈ \sqrt{I}$ if and
/// only if $1 ∈ I + ⟨1 − tf⟩$.
/// @uses{saturation}
Found<bool> radical_contains(const Ideal& ideal, const Polynomial& f);

namespace detail {

/// The ideals from which the functions above eliminate. Each is under `elim(k)`, with the `k`
/// variables to drop first.
Ideal for_elimination(const Ideal& ideal, const Ring& target);
Ideal for_intersection(const Ideal& a, const Ideal& b);
Ideal for_saturation(const Ideal& ideal, const Polynomial& f);

/// The reduced basis of what one of these leaves in `target`.
Found<Polynomials> what_is_left(const Ideal& prepared, const Ring& target);

}  // namespace detail
}  // namespace groebner
