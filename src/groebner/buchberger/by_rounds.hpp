/// @file
/// Buchberger's algorithm in rounds: new remainders act as divisors only from the next round on.
#pragma once

#include "groebner/buchberger/steps.hpp"

namespace groebner {

/// @result{buchberger-repeat} Theorem: Buchberger's algorithm, by repeated passes
/// Start with a list $G$ of non-zero generators of $I$. In one pass, divide the S-polynomial of
/// every pair of $G$ by $G$, and then append the different non-zero remainders. After finitely
/// many passes one appends nothing, and $G$ is then a Gröbner basis of $I$.
/// @sources{hr 2.6.2, pl buchberger}
/// @uses{s-criterion, buchberger-step, ascending-chain}
Polynomials buchberger_repeat(const Polynomials& generators, const Observer& observe = {},
                              Convention convention = Convention::monic);

/// @result{buchberger-rounds} Theorem: Buchberger's algorithm, in rounds
/// Start with a list $G$ of non-zero generators of $I$. In one round, take the pairs of $G$ that
/// no earlier round has treated, divide their S-polynomials by $G$, listed in any order, and then
/// append the different non-zero remainders. After finitely many rounds one appends nothing, and
/// $G$ is then a Gröbner basis of $I$.
/// @sources{eu 3.30}
/// @uses{buchberger-repeat, s-criterion, adjoined-remainder}
Polynomials buchberger_rounds(const Polynomials& generators, const Observer& observe = {},
                              Convention convention = Convention::monic);

}  // namespace groebner
