/// @file
/// The ideal of leading terms.
#pragma once

#include <optional>

#include "groebner/monomial/monomial_ideal.hpp"

namespace groebner {

/// @result{leading-ideal} Definition: Leading ideal
/// For a set $S$ of polynomials, $LT(S)$ is the set of the leading terms of its non-zero elements,
/// and $LM(S)$ that of their leading monomials. The *leading ideal* of $S$ is $⟨LT(S)⟩$.
/// @sources{eu 3.18, hr 2.4.1, pl leading-ideal, es 4.4.1}
/// @uses{leading-term, generated-ideal}
/// @details This is for a finite list. For a whole ideal, pass a Gröbner basis of it.
MonomialIdeal leading_ideal(const Ring& ring, const Polynomials& polynomials);

namespace theory {

/// @result{leading-ideal-is-monomial} Proposition: The monomials of a leading ideal
/// Let $I$ be an ideal. Then $⟨LT(I)⟩ = ⟨LM(I)⟩$ is a monomial ideal, and the monomials in it are
/// exactly the leading monomials of the non-zero members of $I$. If $I ≠ \{0\}$, the multidegrees
/// of these members form a monoideal.
/// @sources{ja 3.2, hr 2.4.3, eu 3.18}
/// @uses{leading-ideal, leading-term-rules, monomial-ideal, monomial-membership, monoideal}
/// @details Returns a multiple of one of `members` whose leading monomial is `monomial`, or nothing
/// if `monomial` lies outside their leading ideal.
std::optional<Polynomial> member_led_by(const Monomial& monomial, const Polynomials& members);

}  // namespace theory
}  // namespace groebner
