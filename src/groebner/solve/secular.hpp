/// @file
/// Good guesses at all the roots of a polynomial of high degree. Nothing here is certain.
#pragma once

#include <optional>
#include <vector>

#include "groebner/solve/flint.hpp"

namespace groebner::detail::solving {

/// Points near the roots of a squarefree `f`, or nothing if machine numbers can't tell them apart.
///
/// This is Bini and Robol's method. Given guesses $bₖ$, the roots of $f$ are those of the *secular
/// equation* $1 + ∑ wₖ/(x − bₖ) = 0$. Only the weights $wₖ$ need many digits; Aberth's iteration
/// then improves the guesses in machine numbers, and better guesses give a better equation.
std::optional<std::vector<Ball>> guess_roots(const IntegerPoly& f, unsigned threads);

}  // namespace groebner::detail::solving
