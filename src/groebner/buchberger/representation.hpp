/// @file
/// Ways to write a polynomial as a combination, and how much cancels in them.
#pragma once

#include <cstddef>
#include <optional>

#include "groebner/buchberger/steps.hpp"
#include "groebner/division/termination.hpp"

namespace groebner::theory {

/// @result{representation} Definition: Representations
/// Let $G = (g₁, …, gₜ)$ be non-zero polynomials. A *representation* of $f$ in $G$ is an equation
/// $f = h₁g₁ + … + hₜgₜ$. Its *top monomial* is the largest $LM(hᵢgᵢ)$ with $hᵢ ≠ 0$.
///
/// 1. It is a *standard representation* if $LM(hᵢgᵢ) ≤ LM(f)$ whenever $hᵢ ≠ 0$.
/// 2. If $f = S(u, v)$, it is an *lcm representation* if $LM(hᵢgᵢ) < lcm(LM(u), LM(v))$ whenever
///    $hᵢ ≠ 0$.
///
/// The only standard representation of $0$ is the one with every $hᵢ = 0$.
/// @uses{generated-ideal, leading-term, s-polynomial}
/// @details A representation is its list of cofactors `h`. If all are zero it has no top monomial.
std::optional<Monomial> top_monomial(const Polynomials& h, const Polynomials& list);

/// Whether `h` is a standard representation of `f`.
bool is_standard_representation(const Polynomials& h, const Polynomial& f, const Polynomials& list);

/// Whether `h` is an lcm representation of the S-polynomial of `pair`.
bool is_lcm_representation(const Polynomials& h, Pair pair, const Polynomials& list);

/// The least common multiple of the two leading monomials of `pair`.
Monomial pair_lcm(Pair pair, const Polynomials& list);

/// @result{standard-representation} Lemma: Reduction to zero gives a standard representation
/// Let $G$ be a list of non-zero polynomials. If $f →_G^* 0$, and in particular if
/// $rem(f, G) = 0$, then $f$ has a standard representation in $G$.
/// @sources{ja 4.2}
/// @uses{representation, reduction-is-combination, division-is-reduction}
/// @details Gathers the steps of `chain` by their rule. Returns nothing unless it ends at 0.
std::optional<Polynomials> standard_representation(const ReductionChain& chain,
                                                   const Polynomials& list);

/// @result{basis-by-representation} Theorem: Gröbner bases by representations
/// A list $G$ of non-zero elements of an ideal $I$ is a Gröbner basis of $I$ if and only if every
/// $f ∈ I$ has a standard representation in $G$.
/// @sources{ja 4.3}
/// @uses{standard-representation, members-reduce-to-zero, basis-by-divisibility, leading-term-rules}
/// @details Returns the witness of "if": an $i$ with $LM(hᵢgᵢ) = LM(f)$, so that $LM(gᵢ)$ divides
/// $LM(f)$. A standard representation of $f ≠ 0$ always has one. The checks try the members of a
/// Gröbner basis that is known in advance, and random members.
std::optional<std::size_t> leading_summand(const Polynomials& h, const Polynomial& f,
                                           const Polynomials& list);

/// @result{lcm-representation} Corollary: Reduction to zero gives an lcm representation
/// Let $G$ be a list of non-zero polynomials, and $u, v ∈ G$. Every standard representation of
/// $S(u, v)$ in $G$ is an lcm representation. So $S(u, v)$ has one if $S(u, v) →_G^* 0$.
/// @sources{ja 4.4}
/// @uses{standard-representation, s-polynomial-cancels}
/// @details Reduces by dividing. Returns nothing if a remainder is left, though an lcm
/// representation may exist even then.
std::optional<Polynomials> lcm_representation(Pair pair, const Polynomials& list);

}  // namespace groebner::theory
