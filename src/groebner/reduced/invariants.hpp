/// @file
/// What all minimal bases of an ideal have in common, and what they need not.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::theory {

/// @result{minimal-leading-monomials} Theorem: Minimal bases share their leading monomials
/// Fix a monomial order, and let $G$ be a minimal basis of $I$. Every leading monomial of $G$ is a
/// leading monomial of every Gröbner basis $G'$ of $I$. If $G'$ is minimal too, $LM(G) = LM(G')$.
/// @sources{eu 3.39, ja 3.19, es 4.4.7}
/// @uses{basis-by-divisibility, minimal-by-divisibility}
/// @details Returns, for each element of `minimal`, the first position in `basis` with the same
/// leading monomial; or nothing if one has no partner.
std::optional<std::vector<std::size_t>> partners_by_lead(const Polynomials& minimal,
                                                         const Polynomials& basis);

/// @result{minimal-size} Theorem: Minimal bases are the shortest
/// Let $G$ be a minimal basis of $I$, and $G'$ any Gröbner basis of $I$ for the same order. Then
/// $G'$ has at least as many elements as $G$, and it is minimal if and only if it has exactly as many.
/// @sources{eu 3.35, ja 3.19, es 4.4.7}
/// @uses{minimal-leading-monomials, minimal-distinct-leads, minimal-basis}
/// @details Returns the elements of `basis` that are left when each element of `minimal` has taken
/// its partner. Throws an InputError if one has none.
Polynomials elements_to_spare(const Polynomials& minimal, const Polynomials& basis);

/// @result{irredundant-generators} Proposition: Generating sets have no such size
/// Let $a₁, …, aₛ$ be different elements of $k$, with $s ≥ 1$, and $fᵢ = x ∏_{j ≠ i} (x − aⱼ)$.
/// Then $f₁, …, fₛ$ generate $⟨x⟩$ in $k[x]$, and none of them can be left out. So $(x)$ and
/// $(x + x², x²)$ both generate $⟨x⟩$ with no element to spare.
/// @sources{es 4.4.8}
/// @uses{generated-ideal, univariate-division}
/// @details Here $x$ is the first variable of `ring`.
Polynomials irredundant_generators(const Ring& ring, const std::vector<Scalar>& a);

/// @result{same-leading-monomials} Lemma: Only the leading monomials matter
/// Let $G$ be a Gröbner basis of $I$, and $G'$ a finite list of non-zero members of $I$ with
/// $LM(G') = LM(G)$. Then $G'$ is a Gröbner basis of $I$ too.
/// @sources{eu 3.36}
/// @uses{groebner-basis}
/// @details Whether the lemma vouches for `list`, given the Gröbner basis `basis`.
bool inherits_from_basis(const Polynomials& list, const Polynomials& basis);

}  // namespace groebner::theory
