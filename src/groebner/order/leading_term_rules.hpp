/// @file
/// The leading term of a product and of a sum.
#pragma once

#include "groebner/algebra/polynomial.hpp"

namespace groebner::theory {

/// @result{leading-term-rules} Theorem: Leading terms of products and sums
/// Fix a monomial order, and let $f$ and $g$ be non-zero polynomials.
///
/// 1. $fg ≠ 0$ and $LT(fg) = LT(f) LT(g)$. Hence $LM(fg) = LM(f) LM(g)$ and
///    $LC(fg) = LC(f) LC(g)$.
/// 2. If $LM(f) > LM(g)$, then $f + g ≠ 0$ and $LT(f + g) = LT(f)$. Hence $LM(f + g) = LM(f)$ and
///    $LC(f + g) = LC(f)$.
/// @sources{eu 3.10, ja 3.1}
/// @uses{field, order-respects-products, leading-term}
/// @details Says whether both parts hold for this pair.
bool leading_term_rules_hold(const Polynomial& f, const Polynomial& g);

/// @result{multidegree-rules} Corollary: Multidegrees of products and sums
/// Fix a monomial order, and let $f$ and $g$ be non-zero polynomials.
///
/// 1. $multideg(fg) = multideg(f) + multideg(g)$.
/// 2. If $f + g ≠ 0$, then $multideg(f + g) ≤ \max(multideg(f), multideg(g))$.
/// 3. If $multideg(f) ≠ multideg(g)$, then $f + g ≠ 0$ and equality holds in part 2.
/// @sources{eu 3.11, hr 2.1.6}
/// @uses{leading-term, leading-term-rules}
/// @details Says whether all three parts hold for this pair.
bool multidegree_rules_hold(const Polynomial& f, const Polynomial& g);

}  // namespace groebner::theory
