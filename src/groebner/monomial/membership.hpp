/// @file
/// Membership in a monomial ideal can be read off, one monomial at a time.
#pragma once

#include <cstddef>
#include <optional>

#include "groebner/monomial/monomial_ideal.hpp"

namespace groebner::theory {

/// A monomial written as $x^γ$ times a generator.
struct GeneratorMultiple {
  std::size_t generator;  ///< its position in the list
  Monomial cofactor;      ///< $x^γ$
};

/// @result{monomial-membership} Lemma: Monomials in a monomial ideal
/// Let $J = ⟨x^α : α ∈ A⟩$. A monomial $x^β$ lies in $J$ if and only if $x^α$ divides $x^β$ for
/// some $α ∈ A$.
/// @sources{eu 3.15, hr 2.3.2}
/// @uses{monomial-ideal}
/// @details For a finite $A$, returns the witness: the first generator that divides.
std::optional<GeneratorMultiple> as_generator_multiple(const Monomial& monomial,
                                                       const Monomials& generators);

/// @result{termwise-membership} Lemma: Membership term by term
/// For a monomial ideal $J$ and a polynomial $f$, these say the same:
///
/// 1. $f ∈ J$;
/// 2. every term of $f$ lies in $J$;
/// 3. $f$ is a $k$-linear combination of monomials that lie in $J$.
/// @sources{eu 3.15, hr 2.3.3}
/// @uses{monomial-membership}
/// @details Returns the witness: cofactors of `generators` that give `f`, gathered term by term.
std::optional<Polynomials> termwise_cofactors(const Polynomial& f, const Monomials& generators);

/// @result{monomial-ideal-equality} Corollary: Equality of monomial ideals
/// Two monomial ideals are equal if and only if they contain the same monomials.
/// @sources{hr 2.3.4}
/// @uses{termwise-membership}
/// @details Returns a monomial that lies in just one of the two, or nothing if they are equal.
std::optional<Monomial> separating_monomial(const MonomialIdeal& a, const MonomialIdeal& b);

}  // namespace groebner::theory
