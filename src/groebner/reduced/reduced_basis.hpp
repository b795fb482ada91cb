/// @file
/// The one Gröbner basis that an ideal singles out.
#pragma once

#include <cstddef>
#include <optional>

#include "groebner/buchberger/steps.hpp"

namespace groebner {

/// A term that keeps a basis from being reduced.
struct UnreducedTerm {
  std::size_t index;  ///< the element that has it
  Term term;
  /// An element whose leading monomial divides it; none for a leading coefficient other than 1.
  std::optional<std::size_t> divisor;
};

/// The first term at fault, if any. Zeros in the list are ignored.
std::optional<UnreducedTerm> first_unreduced_term(const Polynomials& basis);

/// @result{reduced-basis} Definition: Reduced basis
/// A Gröbner basis $G$ is *reduced* if every $g ∈ G$ is monic, and no term of $g$ is divisible by
/// the leading term of another element of $G$.
/// @sources{eu 3.37, ja 3.20, pl reduced-basis, hr 2.6.5, es 4.4.11}
/// @uses{s-criterion}
bool is_reduced_basis(const Polynomials& list);

/// The reduced basis, from any Gröbner basis of the ideal; largest leading monomial first.
Polynomials reduced_basis(const Polynomials& groebner_basis, const Observer& observe = {});

}  // namespace groebner
