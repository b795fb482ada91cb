/// @file
/// What elimination means for points: going back up, and the equations of an image.
#pragma once

#include "groebner/algebra/consequences.hpp"

namespace groebner::theory {

/// @result{larger-field} Lemma: A larger field changes nothing
/// Let $I$ be an ideal of $k[x₁, …, xₙ]$, and let $I_K$ be the ideal that it generates in
/// $K[x₁, …, xₙ]$. A Gröbner basis of $I$ is also one of $I_K$. A polynomial with coefficients in
/// $k$ lies in $I_K$ only if it lies in $I$.
/// @uses{s-criterion, basis-exists, ideal-membership}
/// @details Carries a polynomial over $ℚ$ or $GF(p)$ to a ring with the same variables and a larger
/// field.
Polynomial over_larger_field(const Polynomial& f, const Ring& larger);

/// @result{extension} Theorem: The extension theorem
/// Let $K$ be algebraically closed. Let $I$ be an ideal of $k[t, x₁, …, xₙ]$, and let $a ∈ Kⁿ$ be a
/// zero of $I ∩ k[x₁, …, xₙ]$. Suppose that some $f ∈ I$ has the form
/// $c tˡ + (\text{lower powers of } t)$, where $c ∈ k[x₁, …, xₙ]$ and $c(a) ≠ 0$. Then
/// $(b, a) ∈ V(I)$ for some $b ∈ K$.
/// @uses{variety, larger-field, elimination, principal-ideal-domain, resultant-in-ideal}
/// @details Returns the polynomial $u$ in $t$ whose roots are all those $b$. The theorem says that
/// it is not $1$.
Polynomial polynomial_above(const Ring& ring, const Polynomials& generators, const Point& a);

/// @result{implicitisation} Theorem: Implicitisation
/// Let $K$ be infinite, and let $p₁, …, pₙ, q ∈ k[t₁, …, tₘ]$. Let $S$ be the set of the points
/// $(p₁(b)/q(b), …, pₙ(b)/q(b))$, for all $b ∈ Kᵐ$ with $q(b) ≠ 0$. With one more variable $w$, put
/// $$J = ⟨qx₁ − p₁, …, qxₙ − pₙ, 1 − wq⟩.$$
/// Then $J ∩ k[x₁, …, xₙ] = I(S)$. So elimination gives the equations of the smallest variety that
/// contains $S$.
/// @uses{zero-function, closure, elimination, quotient-ring}
/// @details The result lies in `space`, whose variables have other names than the $tⱼ$.
Polynomials implicit_equations(const Polynomials& numerators, const Polynomial& denominator,
                               const Ring& space);

}  // namespace groebner::theory
