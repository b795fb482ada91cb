/// @file
/// Cancellations as objects in their own right: syzygies of the leading terms.
#pragma once

#include <vector>

#include "groebner/buchberger/steps.hpp"

namespace groebner::theory {

/// @result{s-syzygy} Lemma: The syzygy of a pair
/// Let $G = (g₁, …, gₜ)$ be non-zero polynomials. For a vector $h = (h₁, …, hₜ)$ of polynomials
/// write $h · G = h₁g₁ + … + hₜgₜ$, and call $h$ a *syzygy* of the leading terms if
/// $h₁LT(g₁) + … + hₜLT(gₜ) = 0$. With the unit vectors $eᵢ$ and $Lᵢⱼ = lcm(LM(gᵢ), LM(gⱼ))$, put
/// $$Sᵢⱼ = \frac{Lᵢⱼ}{LT(gᵢ)} eᵢ − \frac{Lᵢⱼ}{LT(gⱼ)} eⱼ.$$
/// Then $Sᵢⱼ$ is a syzygy of the leading terms, and $Sᵢⱼ · G = S(gᵢ, gⱼ)$.
/// @sources{ja 4.5}
/// @uses{s-polynomial}
Polynomials s_syzygy(Pair pair, const Polynomials& list);

/// The vector $c Sᵢⱼ$.
struct SyzygyMultiple {
  Term factor;  ///< $c$, whose coefficient is not zero
  Pair pair;    ///< $(i, j)$
};

/// @result{syzygy-decomposition} Lemma: The pairs generate the syzygies
/// Let $G = (g₁, …, gₜ)$ be non-zero polynomials.
/// Let $a = (a₁, …, aₜ)$ be a syzygy of their leading terms in which each $aᵢ$ is zero or a
/// term, and let $LM(aᵢgᵢ) = x^δ$ whenever $aᵢ ≠ 0$. Then $a$ is a sum of vectors $c Sᵢⱼ$, where
/// $c$ is a term with $LM(c) Lᵢⱼ = x^δ$. It is enough to take the pairs $i < j$ that are neighbours
/// among the places where $a$ is not zero.
/// @sources{ja 4.6}
/// @uses{s-syzygy, monomial-lcm, leading-term-rules}
/// @details The terms $c$ are those of @see_result{cancellation}. Throws an InputError if a
/// hypothesis fails.
std::vector<SyzygyMultiple> syzygy_decomposition(const Polynomials& a, const Polynomials& list);

/// Adds `factor` times the vector `summand` to the vector `sum`.
void add_multiple(Polynomials& sum, const Term& factor, const Polynomials& summand);

}  // namespace groebner::theory
