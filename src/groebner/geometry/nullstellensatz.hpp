/// @file
/// What the solutions know about the ideal.
#pragma once

#include <optional>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::theory {

/// @result{tilting} Lemma: Making a polynomial monic
/// Let $f ∈ k[t, x₁, …, xₙ]$ be non-zero, and let $D > deg(f)$. Put $xᵢ + t^{Dⁱ}$ in place of each
/// $xᵢ$. The outcome is $c tˡ + (\text{lower powers of } t)$ for some $l ≥ 0$ and a constant
/// $c ≠ 0$.
/// @uses{total-degree}
/// @details Returns what is put in for each variable, $t$ included.
Polynomials tilting_for(const Polynomial& f);

/// @result{weak-nullstellensatz} Theorem: The weak Nullstellensatz
/// Let $K$ be algebraically closed, and let $I$ be an ideal of $k[x₁, …, xₙ]$. Then $V(I)$ is empty
/// if and only if $1 ∈ I$.
/// @uses{tilting, extension}
bool has_a_solution(const Polynomials& generators);

/// @result{radical} Lemma: The radical
/// The *radical* $\sqrt{I}$ of an ideal $I$ consists of the $f$ that have a power in $I$. It is an
/// ideal that contains $I$, and $V(\sqrt{I}) = V(I)$. Call $I$ a *radical ideal* if $\sqrt{I} = I$.
/// Every $\sqrt{I}$ is one, and so is every $I(S)$.
/// @uses{ideal, vanishing-ideal}
/// @details The least $m ≤$ `most` with $fᵐ ∈ I$, for a Gröbner basis of $I$.
std::optional<Exponent> power_in_ideal(const Polynomial& f, const Polynomials& basis,
                                       Exponent most);

/// @result{saturation} Proposition: Saturation by elimination
/// The *saturation* $I : f^∞$ consists of the $g$ with $fᵐg ∈ I$ for some $m ≥ 0$. It is what is
/// left when a new variable $t$ is eliminated from $I + ⟨1 − tf⟩$.
/// @uses{elimination, generated-ideal}
Polynomials saturation(const Polynomials& generators, const Polynomial& f);

/// @result{radical-membership} Corollary: The radical membership test
/// Let $t$ be a new variable. Then $f ∈ \sqrt{I}$ if and only if $1 ∈ I + ⟨1 − tf⟩$.
/// @uses{radical, saturation}
bool is_in_radical(const Polynomial& f, const Polynomials& generators);

/// @result{nullstellensatz} Theorem: Hilbert's Nullstellensatz
/// Let $K$ be algebraically closed. A polynomial $f$ vanishes at every point of $V(I)$ if and only
/// if $f ∈ \sqrt{I}$. That is, $I(V(I)) = \sqrt{I}$.
/// @uses{weak-nullstellensatz, radical-membership}
/// @details Decides whether two lists have the same variety over such a field.
bool have_the_same_solutions(const Polynomials& first, const Polynomials& second);

}  // namespace groebner::theory
