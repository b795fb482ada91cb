/// @file
/// Gröbner bases with no element to spare.
#pragma once

#include <optional>

#include "groebner/buchberger/steps.hpp"

namespace groebner {

/// @result{redundant-element} Lemma: Redundant elements
/// Let $G$ be a Gröbner basis of $I$, let $h$ be one of its elements, and let $G'$ be the list of
/// the others. Then $LT(h) ∈ ⟨LT(G')⟩$ if and only if the leading term of an element of $G'$
/// divides $LT(h)$. In that case $h$ is *redundant*: $G'$ is a Gröbner basis of $I$ too.
/// @sources{eu 3.32, ja 3.16, pl redundant, hr 2.6.3}
/// @uses{groebner-basis, monomial-membership}
/// @details Returns the first element that is redundant or zero. Of two with the same leading
/// monomial, it names the later.
std::optional<ElementDropped> first_redundant_element(const Polynomials& basis);

namespace theory {

/// @result{minimal-basis} Definition: Minimal basis
/// A Gröbner basis $G$ of $I$ is *minimal* if leaving out one or more of its elements never gives
/// a Gröbner basis of $I$.
/// @sources{eu 3.33, ja 3.17, hr 2.6.4, es 4.4.5}
/// @uses{groebner-basis}
/// @details Returns a shortest Gröbner basis of $I$ among the sublists of `basis`, so `basis` is
/// minimal when it comes back whole. It searches them all, and is for short lists only. The
/// elements need not be monic; hr alone asks for that.
Polynomials shortest_subbasis(const Polynomials& basis);

}  // namespace theory

/// @result{minimal-by-divisibility} Theorem: Minimal bases by divisibility
/// For a Gröbner basis $G = (g₁, …, gₜ)$, these are equivalent:
///
/// 1. $G$ is minimal;
/// 2. $LT(gᵢ)$ does not divide $LT(gⱼ)$ for any $i ≠ j$;
/// 3. no $LT(gⱼ)$ lies in the ideal that the other leading terms generate.
/// @sources{eu 3.34, ja 3.17, hr 2.6.4, es 4.4.5}
/// @uses{minimal-basis, redundant-element, basis-by-divisibility}
/// @details Also tests that `list` is a Gröbner basis at all.
bool is_minimal_basis(const Polynomials& list);

namespace theory {

/// @result{minimal-distinct-leads} Corollary: Distinct leading monomials
/// The elements of a minimal basis have pairwise different leading monomials.
/// @sources{ja 3.18}
/// @uses{minimal-by-divisibility}
/// @details Returns the first two of the non-zero polynomials `list` that share one.
std::optional<Pair> first_shared_lead(const Polynomials& list);

}  // namespace theory

/// @result{minimal-exists} Proposition: Minimal bases exist
/// Each of these turns a Gröbner basis of $I$ into a minimal one:
///
/// 1. take a shortest sublist that is still a Gröbner basis of $I$;
/// 2. drop a redundant element, and repeat until there is none;
/// 3. visit the elements once, in order, and drop each that is redundant among those still there.
///
/// So every ideal has a minimal basis, and even one whose elements are monic.
/// @sources{eu 3.34, ja 3.17, hr 2.6.4, es 4.4.6}
/// @uses{basis-exists, minimal-basis, redundant-element, minimal-by-divisibility}
/// @details This is the second way; the elements keep their order. The others are
/// theory::shortest_subbasis() and theory::minimal_basis_in_one_pass().
Polynomials minimal_basis(Polynomials basis, const Observer& observe = {});

namespace theory {

/// The third way of @see_result{minimal-exists}. Of elements with the same leading monomial, the
/// last survives.
Polynomials minimal_basis_in_one_pass(Polynomials basis);

}  // namespace theory
}  // namespace groebner
