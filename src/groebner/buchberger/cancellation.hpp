/// @file
/// Every cancellation of leading terms comes from S-polynomials.
#pragma once

#include <vector>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::theory {

/// $f − LT(f)$.
Polynomial tail(Polynomial f);

/// @result{s-polynomial-cancels} Lemma: The leading terms cancel
/// Let $f, g ≠ 0$ and $x^γ = lcm(LM(f), LM(g))$. Then
/// $$S(f, g) = \frac{x^γ}{LT(f)} (f − LT(f)) − \frac{x^γ}{LT(g)} (g − LT(g)),$$
/// and every monomial of $S(f, g)$ is smaller than $x^γ$. Moreover $S(f, g) ∈ ⟨f, g⟩$,
/// $S(g, f) = −S(f, g)$, and $S(af, bg) = S(f, g)$ for all constants $a, b ≠ 0$.
/// @uses{s-polynomial, generated-ideal, leading-term-rules}
/// @details Computes the right side, in which $x^γ$ never appears.
Polynomial s_polynomial_from_tails(const Polynomial& f, const Polynomial& g);

/// @result{two-term-cancellation} Proposition: Cancellation between two
/// Let $f, g ≠ 0$, and let $a$ and $b$ be terms with $a LT(f) + b LT(g) = 0$. Then
/// $af + bg = c S(f, g)$ for the term $c = a LT(f) / lcm(LM(f), LM(g))$.
/// @sources{eu 3.25}
/// @uses{s-polynomial, monomial-lcm}
/// @details Returns $c$. Throws an InputError unless the leading terms cancel.
Term two_term_cancellation(const Term& a, const Polynomial& f, const Term& b, const Polynomial& g);

/// @result{cancellation} Theorem: Cancellation among many
/// Let $f₁, …, fₛ ≠ 0$, and let $a₁, …, aₛ$ be terms such that every $aᵢfᵢ$ has the same leading
/// monomial $x^δ$. If $x^δ$ does not occur in $a₁f₁ + … + aₛfₛ$, then
/// $$a₁f₁ + … + aₛfₛ = c₁S(f₁, f₂) + … + cₛ₋₁S(fₛ₋₁, fₛ),$$
/// where each $cᵢ$ is zero or a term, and every monomial of $cᵢS(fᵢ, fᵢ₊₁)$ is smaller than $x^δ$.
/// @sources{eu 3.26}
/// @uses{two-term-cancellation, s-polynomial-cancels, leading-term-rules}
/// @details Returns the $cᵢ$, of which some may have the coefficient 0. Throws an InputError if a
/// hypothesis fails.
std::vector<Term> cancellation(const std::vector<Term>& a, const Polynomials& f);

/// @result{constant-cancellation} Corollary: Cancellation with constants
/// Let $f₁, …, fₛ ≠ 0$ have the same leading monomial $x^δ$, and let $a₁, …, aₛ ∈ k$. If $x^δ$ does
/// not occur in $a₁f₁ + … + aₛfₛ$, this sum is a linear combination of the $S(fᵢ, fⱼ)$ with
/// coefficients in $k$. Every monomial of each $S(fᵢ, fⱼ)$ is smaller than $x^δ$.
/// @sources{hr 2.5.5, es 4.4.16}
/// @uses{cancellation, s-polynomial-cancels}
/// @details Returns the coefficients of $S(f₁, f₂), …, S(fₛ₋₁, fₛ)$; no other pair is needed.
/// Throws an InputError if a hypothesis fails.
std::vector<Scalar> constant_cancellation(const std::vector<Scalar>& a, const Polynomials& f);

}  // namespace groebner::theory
