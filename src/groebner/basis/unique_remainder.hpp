/// @file
/// With a Gröbner basis, no choice made in a division can change the remainder.
#pragma once

#include <optional>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::theory {

/// The two parts of $f = g + r$.
struct Splitting {
  Polynomial member;     ///< $g$
  Polynomial remainder;  ///< $r$
};

/// @result{unique-remainder} Theorem: The remainder is unique
/// Let $G$ be a Gröbner basis of $I$. Every polynomial $f$ is, in exactly one way, a sum $g + r$ in
/// which $g ∈ I$ and no leading term of $G$ divides a term of $r$. This $r$ is $rem(f, G)$, however
/// the elements of $G$ are listed.
/// @sources{eu 3.22, hr 2.5.1}
/// @uses{division-algorithm, remainder, basis-by-divisibility}
Splitting split_by_basis(const Polynomial& f, const Polynomials& basis);

/// @result{remainder-across-bases} Corollary: The remainder belongs to the ideal
/// If $G$ and $G'$ are Gröbner bases of one ideal $I$ for one monomial order, then
/// $rem(f, G) = rem(f, G')$ for every polynomial $f$. We write $rem(f, I)$ for it.
/// @sources{es 4.4.13}
/// @uses{unique-remainder, groebner-basis, basis-exists, monomial-membership}
/// @details Returns the first of `dividends` on which two lists disagree.
std::optional<Polynomial> first_disagreement(const Polynomials& first, const Polynomials& second,
                                             const Polynomials& dividends);

/// A polynomial that can be rewritten to two different normal forms.
struct Ambiguity {
  Polynomial start;
  Polynomial one_form;
  Polynomial other_form;
};

/// @result{unique-normal-form} Theorem: Gröbner bases by rewriting
/// A finite list $G$ of non-zero polynomials is a Gröbner basis of $⟨G⟩$ if and only if every
/// polynomial has exactly one normal form with respect to $G$. That of $f$ is then $rem(f, G)$.
/// @sources{ja 3.14}
/// @uses{unique-remainder, members-reduce-to-zero, reduction-step, normal-form, reduction-is-combination, division-is-reduction}
/// @details This is the proof of "if". It builds up the combination of `list` with these
/// `cofactors` term by term. If that member leaves a remainder, it finds an ambiguity on the way.
std::optional<Ambiguity> find_ambiguity(const Polynomials& cofactors, const Polynomials& list);

}  // namespace groebner::theory
