/// @file
/// The finite test for being a Gröbner basis.
#pragma once

#include <optional>

#include "groebner/buchberger/steps.hpp"

namespace groebner {

/// A pair whose S-polynomial leaves a remainder.
struct FailingPair {
  Pair pair;
  /// It lies in the ideal, yet no leading term of the list divides its own.
  Polynomial remainder;
};

/// @result{s-criterion} Theorem: Buchberger's S-criterion
/// Non-zero polynomials $G = (g₁, …, gₜ)$ form a Gröbner basis of $⟨G⟩$ if and only if every
/// $S(gᵢ, gⱼ)$ with $i < j$ leaves the remainder 0 on division by $G$. The divisors may be listed
/// in any order, and in a different one for each pair.
/// @sources{eu 3.27, ja 4.8, pl criterion, hr 2.5.6, es 4.4.17}
/// @uses{s-polynomial, remainder}
/// @details Returns the first pair that fails, if any does. Zeros in the list are ignored.
std::optional<FailingPair> first_failing_pair(const Polynomials& list,
                                              const Observer& observe = {});

/// Whether `list` is a Gröbner basis of the ideal that it generates.
bool is_groebner_basis(const Polynomials& list);

}  // namespace groebner
