/// @file
/// The heart of the theory: how to take the cancellation out of a representation.
#pragma once

#include <functional>
#include <vector>

#include "groebner/buchberger/steps.hpp"

namespace groebner::theory {

/// Gives an lcm representation for the S-polynomial of whichever pair it is asked about.
using LcmRepresentations = std::function<Polynomials(Pair)>;

/// From a representation `h` that is not standard, makes one of the same polynomial with a smaller
/// top monomial. Throws an InputError if the top monomial does not cancel, or if `represent`
/// answers with something that is no lcm representation.
Polynomials lower_top_monomial(Polynomials h, const Polynomials& list,
                               const LcmRepresentations& represent);

/// @result{lcm-criterion} Theorem: The lcm criterion
/// Non-zero polynomials $G = (g₁, …, gₜ)$ form a Gröbner basis of $⟨G⟩$ if and only if every
/// $S(gᵢ, gⱼ)$ with $i < j$ has an lcm representation in $G$.
/// @sources{ja 4.7}
/// @uses{basis-by-representation, lcm-representation, s-polynomial-cancels, s-syzygy, syzygy-decomposition, leading-term-rules, descending-chain}
/// @details This is the proof of "if". It lowers the top monomial of `h` until the representation
/// is standard, and returns every stage: `h` first, the standard one last.
std::vector<Polynomials> lower_to_standard(const Polynomials& h, const Polynomials& list,
                                           const LcmRepresentations& represent);

}  // namespace groebner::theory
