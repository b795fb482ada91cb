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
/// A Gröbner basis $G$ is *reduced* if every element $g$ of $G$ is monic, and no term of $g$ is
/// divisible by the leading term of another element of $G$.
/// @sources{eu 3.37, ja 3.20, pl reduced-basis, hr 2.6.5, es 4.4.11}
/// @uses{groebner-basis}
bool is_reduced_basis(const Polynomials& list);

namespace theory {

/// @result{reduced-is-minimal} Proposition: A reduced basis is minimal
/// Every reduced Gröbner basis is a minimal one.
/// @sources{ja 3.21, eu 3.37}
/// @uses{reduced-basis, minimal-by-divisibility}
/// @details The contrapositive: if `basis` is not minimal, returns a term that shows it not reduced.
std::optional<UnreducedTerm> unreduced_term_from_redundancy(const Polynomials& basis);

/// @result{interreduction} Theorem: Reducing all elements at once
/// Let $(g₁, …, gₜ)$ be a minimal basis of $I$, and let $rᵢ$ be the remainder of $gᵢ$ on division
/// by the other $gⱼ$, listed in any order. Then $LT(rᵢ) = LT(gᵢ)$, and the $rᵢ / LC(rᵢ)$ form a
/// reduced basis of $I$. It comes to the same to make the $gᵢ$ monic first.
/// @sources{eu 3.40, es 4.4.20}
/// @uses{reduced-basis, minimal-by-divisibility, same-leading-monomials, division-algorithm, remainder}
Polynomials interreduce_at_once(const Polynomials& minimal);

}  // namespace theory

/// @result{interreduction-in-turn} Theorem: Reducing one element after another
/// Let $(g₁, …, gₜ)$ be a minimal basis of $I$. For $i = 1, …, t$ in turn, replace $gᵢ$ by a normal
/// form of it with respect to the other elements as they then stand. After each step the list is a
/// minimal basis of $I$ with the same leading terms. After the last, it needs only to be made monic
/// to be reduced.
/// @sources{ja s3.3-reducing}
/// @uses{reduced-basis, minimal-by-divisibility, same-leading-monomials, reduction-step, normal-form, reduction-terminates, reduction-is-combination}
/// @details Takes any Gröbner basis, and first makes it minimal and monic. The result has the
/// largest leading monomial first.
Polynomials reduced_basis(const Polynomials& groebner_basis, const Observer& observe = {});

}  // namespace groebner
