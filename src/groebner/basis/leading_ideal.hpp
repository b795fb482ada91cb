/// @file
/// The ideal of leading terms.
#pragma once

#include "groebner/monomial/monomial_ideal.hpp"

namespace groebner {

/// @result{leading-ideal} Definition: Leading ideal
/// For a set $S$ of polynomials, $LT(S)$ is the set of the leading terms of its non-zero elements,
/// and $LM(S)$ that of their leading monomials. The *leading ideal* of $S$ is $⟨LT(S)⟩$.
/// @sources{eu 3.18, hr 2.4.1, pl leading-ideal, es 4.4.1}
/// @uses{leading-term, generated-ideal}
/// @details This is for a finite list. For a whole ideal, pass a Gröbner basis of it.
MonomialIdeal leading_ideal(const Ring& ring, const Polynomials& polynomials);

}  // namespace groebner
