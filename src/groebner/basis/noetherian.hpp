/// @file
/// Chains of ideals cannot grow for ever.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::theory {

/// Names a member of some ideal that the given members do not generate, if there is one.
using MissingMember = std::function<std::optional<Polynomial>(const Polynomials&)>;

/// @result{noetherian-ring} Proposition: Noetherian rings
/// A commutative ring with $1$ is *Noetherian* if each of its ideals is finitely generated. This
/// holds if and only if it has no infinite chain of ideals $I₁ ⊊ I₂ ⊊ I₃ ⊊ ⋯$. Every field is
/// Noetherian.
/// @sources{ja s1.2-rings}
/// @uses{field, ideal, generated-ideal, smallest-ideal}
/// @details Builds the chain $⟨f₁⟩ ⊊ ⟨f₁, f₂⟩ ⊊ ⋯$ inside an ideal, and returns the $fᵢ$ when it
/// can grow no more. The property checks, in polynomial rings and in fields, that each step is
/// strict and that the last ideal is the whole. For the other direction see
/// @see_result{ascending-chain}.
Polynomials climb_to_generators(const MissingMember& missing);

/// @result{hilbert-general} Fact: Hilbert's theorem over any Noetherian ring
/// If $R$ is a Noetherian ring, so is $R[x]$. In particular $k[x₁, …, xₙ]$ is Noetherian.
/// @sources{ja 1.4}
/// @uses{noetherian-ring}
/// @details The course needs only the second sentence, which is @see_result{hilbert-basis}. The
/// usual proof of the first takes an ideal of $R[x]$ to the ideals $J₀ ⊆ J₁ ⊆ ⋯$ of $R$, where
/// $J_d$ holds the coefficients of $x^d$ in the members of degree at most $d$. For $x = x₁$ and
/// $R = k[x₂, …, xₙ]$, this returns generators of $J_d$ from a Gröbner basis under lex.
Polynomials top_coefficients(const Polynomials& lex_basis, Exponent d);

/// Whether the ideal at this position of a chain, counted from 0, contains this polynomial.
using IdealChain = std::function<bool(std::size_t, const Polynomial&)>;

/// @result{ascending-chain} Theorem: The ascending chain condition
/// For every chain $I₁ ⊆ I₂ ⊆ I₃ ⊆ ⋯$ of ideals of $k[x₁, …, xₙ]$ there is an $N$ with
/// $I_N = I_{N+1} = I_{N+2} = ⋯$.
/// @sources{hr 2.4.7}
/// @uses{hilbert-basis, noetherian-ring}
/// @details Returns the least such position. No finite part of a chain reveals it, so the proof,
/// and this function, start from generators of the union of the chain.
std::size_t end_of_growth(const IdealChain& contains, const Polynomials& generators_of_union);

}  // namespace groebner::theory
