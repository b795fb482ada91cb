/// @file
/// Two cases in which a remainder is sure to be zero.
#pragma once

#include <optional>

#include "groebner/division/division.hpp"

namespace groebner::theory {

/// @result{principal-membership} Theorem: Membership in a principal ideal
/// Let $g ≠ 0$. Under any monomial order, and in any number of variables, $f ∈ ⟨g⟩$ if and only if
/// $rem(f, (g)) = 0$.
/// @sources{eu 3.12}
/// @uses{generated-ideal, remainder, leading-term-rules}
/// @details Returns the witness $q$ with $f = qg$, if the remainder is zero.
std::optional<Polynomial> principal_cofactor(const Polynomial& f, const Polynomial& g);

/// @result{adjoined-remainder} Lemma: Adjoining the remainder
/// Let $F = (f₁, …, fₛ)$ be a list of non-zero polynomials, and let division of $f$ by $F$ give the
/// quotients $q₁, …, qₛ$ and the remainder $r ≠ 0$. Then division of $f$ by $(f₁, …, fₛ, r)$ gives
/// the quotients $q₁, …, qₛ, 1$ and the remainder $0$. Further divisors placed after $r$ get the
/// quotient $0$ and change nothing.
/// @sources{eu 3.29}
/// @uses{division-regions}
/// @details Predicts the second division from the first. If $r = 0$, its quotient is 0.
Division adjoin_remainder(Division division);

}  // namespace groebner::theory
