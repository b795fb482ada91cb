/// @file
/// Monomial ideals without the algebra: sets of exponents, which may well be infinite.
///
/// A program can't list an infinite set, so it holds one as something to question. Asking about
/// single points is not enough, for no number of refusals shows that a set is empty. The question
/// here is whether the set has a point in a box, whose sides may be infinitely long.
#pragma once

#include <cstddef>
#include <functional>
#include <limits>
#include <optional>
#include <vector>

#include "groebner/algebra/monomial.hpp"

namespace groebner::theory {

/// The points $α ∈ ℕⁿ$ with $αᵢ ≤$ `box[i]` for every $i$.
using Box = std::vector<Exponent>;

/// The length of a side that has no end. It is larger than any exponent.
inline constexpr Exponent unbounded = std::numeric_limits<Exponent>::max();

/// @result{monoideal} Definition: Monoideal
/// A *monoideal* is a non-empty set $L ⊆ ℕⁿ$ such that $α ∈ L$ and $γ ∈ ℕⁿ$ imply $α + γ ∈ L$.
/// Read as a set of monomials, it holds every multiple of each of its elements.
/// @sources{ja 2.6}
/// @uses{monomial}
/// @details No generators are stored, nor assumed to exist. The type also admits the empty set,
/// since a slice may be empty.
struct Monoideal {
  std::size_t variable_count;
  /// Whether some point of the set lies in the box.
  std::function<bool(const Box&)> meets;

  /// A monoideal holds $α$ as soon as it holds a point of the box that ends at $α$.
  [[nodiscard]] bool contains(const Monomial& alpha) const;
};

/// @result{monoideal-union} Lemma: Unions of monoideals
/// The union of a non-empty family of monoideals in $ℕⁿ$, finite or not, is a monoideal.
/// @sources{ja 2.7}
/// @uses{monoideal}
/// @details For a finite family. The infinite union that Dickson's lemma needs is shadow().
Monoideal monoideal_union(const std::vector<Monoideal>& family);

/// Any subset of $ℕⁿ$, finite or not, that can be searched.
struct MonomialSet {
  std::size_t variable_count;
  /// Some point of the set that lies in the box, if there is one.
  std::function<std::optional<Monomial>(const Box&)> find;
};

/// The set of the monomials in a list.
MonomialSet listed_set(std::size_t variable_count, const Monomials& list);

/// @result{generated-monoideal} Proposition: Generated monoideal
/// For a non-empty $S ⊆ ℕⁿ$, the set $Mono(S) = \{σ + γ : σ ∈ S, γ ∈ ℕⁿ\}$ is a monoideal, the one
/// that $S$ *generates*. It is the union of the $Mono(\{σ\})$ for $σ ∈ S$, and it consists of the
/// exponents of the monomials in the ideal $⟨x^σ : σ ∈ S⟩$. We put $Mono(∅) = ∅$.
/// @sources{ja 2.8}
/// @uses{monoideal-union, monomial-membership}
Monoideal generated_monoideal(const MonomialSet& set);

}  // namespace groebner::theory
