/// @file
/// Buchberger's two criteria: lcm representations that cost no division.
#pragma once

#include <cstddef>

#include "groebner/buchberger/lcm_criterion.hpp"

namespace groebner::theory {

/// @result{coprime-criterion} Proposition: The coprime criterion
/// Let $f, g ≠ 0$ have leading monomials with no variable in common. Then $S(f, g)$ has an lcm
/// representation in every list that contains $f$ and $g$, namely
/// $$S(f, g) = \frac{LT(g) − g}{LC(f) LC(g)} f + \frac{f − LT(f)}{LC(f) LC(g)} g.$$
/// In particular $(f, g)$ is a Gröbner basis of $⟨f, g⟩$.
/// @uses{representation, lcm-criterion, leading-term-rules}
/// @details Throws an InputError unless the leading monomials are coprime.
Polynomials coprime_representation(Pair pair, const Polynomials& list);

/// @result{chain-criterion} Proposition: The chain criterion
/// Let $G = (g₁, …, gₜ)$ be non-zero polynomials, and let $LM(gₖ)$ divide
/// $Lᵢⱼ = lcm(LM(gᵢ), LM(gⱼ))$. Then
/// $$Sᵢⱼ = \frac{Lᵢⱼ}{Lᵢₖ} Sᵢₖ + \frac{Lᵢⱼ}{Lₖⱼ} Sₖⱼ.$$
/// So if $S(gᵢ, gₖ)$ and $S(gₖ, gⱼ)$ have lcm representations in $G$, then so has $S(gᵢ, gⱼ)$.
/// @uses{representation, s-syzygy, monomial-lcm, leading-term-rules}
/// @details $k$ is `via`, and `represent` is asked about the two links. Throws an InputError unless
/// the leading monomial at `via` divides the lcm.
Polynomials chain_representation(Pair pair, std::size_t via, const Polynomials& list,
                                 const LcmRepresentations& represent);

}  // namespace groebner::theory
