/// @file
/// What a Gröbner basis is, and why every ideal has one.
#pragma once

#include <optional>

#include "groebner/basis/given_ideal.hpp"

namespace groebner::theory {

/// @result{groebner-basis} Definition: Gröbner basis
/// Fix a monomial order. A finite list $G$ of non-zero members of an ideal $I$ is a *Gröbner basis*
/// of $I$ if $⟨LT(G)⟩ = ⟨LT(I)⟩$. The empty list is the Gröbner basis of $\{0\}$.
/// @sources{eu 3.20, ja 3.7, pl groebner-basis, hr 2.4.5, es 4.4.2}
/// @uses{ideal, leading-ideal}
/// @details This has to ask the ideal about all its members. The test that needs only the list is
/// @see_result{s-criterion}.
bool is_basis_of(const Polynomials& list, const GivenIdeal& ideal);

/// @result{basis-by-divisibility} Proposition: Gröbner bases by divisibility
/// A finite list $G$ of non-zero members of an ideal $I$ is a Gröbner basis of $I$ if and only if
/// the leading term of every non-zero $f ∈ I$ is divisible by $LT(g)$ for some $g$ in $G$.
/// @sources{eu 3.21, ja 3.7}
/// @uses{groebner-basis, monomial-membership, smallest-ideal}
/// @details Returns the first of `members` that refutes the condition. The property tries random
/// members and a basis known by construction, which holds such a member if there is any.
std::optional<Polynomial> first_undivided_member(const Polynomials& list,
                                                 const Polynomials& members);

/// @result{basis-exists} Theorem: Gröbner bases exist
/// Every ideal of $k[x₁, …, xₙ]$ has a Gröbner basis, for every monomial order.
/// @sources{ja 3.8, hr 2.4.3, hr 2.4.6, es 4.4.3}
/// @uses{groebner-basis, leading-ideal-is-monomial, dickson-subset}
/// @details Collects members with new leading monomials until the ideal has no more to offer.
/// The property runs it on ideals of points, and on ideals built with a known basis.
Polynomials collect_basis(const GivenIdeal& ideal);

}  // namespace groebner::theory
