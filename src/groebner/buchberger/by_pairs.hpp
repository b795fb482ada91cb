/// @file
/// Buchberger's algorithm one pair at a time: a new remainder acts as a divisor at once.
#pragma once

#include "groebner/buchberger/steps.hpp"

namespace groebner {

/// @result{buchberger-queue} Theorem: Buchberger's algorithm, with pending pairs
/// Start with a list $G$ of non-zero generators of $I$, with all its pairs pending. Remove any
/// pending pair, and find any normal form of its S-polynomial with respect to $G$, such as its
/// remainder. If that is not zero, append it or a non-zero constant multiple of it to $G$, and make
/// the pairs of the new element pending. After finitely many steps no pair is pending, and $G$ is
/// then a Gröbner basis of $I$.
/// @sources{ja 4.9}
/// @uses{s-criterion, buchberger-step, ascending-chain, reduction-terminates}
/// @details Takes the pair that has waited longest, and divides.
Polynomials buchberger_queue(const Polynomials& generators, const Observer& observe = {},
                             Convention convention = Convention::monic);

/// @result{buchberger-sweep} Corollary: Buchberger's algorithm, least pair first
/// Start with a list $G$ of non-zero generators of $I$. Among the pairs $i < j$ not yet treated,
/// always take the lexicographically least, divide its S-polynomial by $G$, and append the
/// remainder at once unless it is zero. With either form of the S-polynomial, this ends with a
/// Gröbner basis of $I$.
/// @sources{es 4.4.18}
/// @uses{buchberger-queue, s-polynomial, division-is-reduction}
/// @details This is the schedule of the example es 4.4.19. The statement in es 4.4.18 differs: it
/// finishes the pairs of one list before it takes up any pair of a new element.
Polynomials buchberger_sweep(const Polynomials& generators, const Observer& observe = {},
                             Convention convention = Convention::monic);

}  // namespace groebner
