/// @file
/// Buchberger's algorithm one pair at a time: a new remainder acts as a divisor at once.
#pragma once

#include "groebner/buchberger/steps.hpp"

namespace groebner {

/// @result{buchberger-queue} Theorem: Buchberger's algorithm, with pending pairs
/// Start with a list $G$ of non-zero generators of $I$, with all its pairs pending. Remove any
/// pending pair, and divide its S-polynomial by $G$. If the remainder is not zero, append it to
/// $G$, and make its pairs with the other elements pending. After finitely many steps no pair is
/// pending, and $G$ is then a Gröbner basis of $I$.
/// @sources{ja 4.9}
/// @uses{s-criterion}
/// @details Takes the pair that has waited longest.
Polynomials buchberger_queue(const Polynomials& generators, const Observer& observe = {},
                             Convention convention = Convention::monic);

/// @result{buchberger-sweep} Corollary: Buchberger's algorithm, least pair first
/// Always removing the pending pair $(i, j)$ that is least in the lexicographic order gives a
/// Gröbner basis after finitely many steps, with either form of the S-polynomial.
/// @sources{es 4.4.18}
/// @uses{buchberger-queue}
Polynomials buchberger_sweep(const Polynomials& generators, const Observer& observe = {},
                             Convention convention = Convention::monic);

}  // namespace groebner
