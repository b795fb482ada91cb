/// @file
/// A basis with parameters, by the plan of a run at one point.
#pragma once

#include <optional>
#include <vector>

#include "groebner/engine/settings.hpp"
#include "groebner/engine/sparse.hpp"

namespace groebner::detail::engine {

struct GenericBasis {
  /// Reduced but for being monic, largest leading monomial first. It has no denominators.
  Polynomials list;
  /// The irreducible factors of all that was divided by.
  std::vector<Scalar> divisors = {};
  bool proved = true;
};

/// @result{generic-basis} Proposition: A basis with parameters
/// Let $R = k[a₁, …, aₘ]$ have the field of fractions $K$, and let $F$ be a list in $R[x₁, …, xₙ]$. Enlarge it
/// step by step: each time take a combination, with cofactors in $R[x₁, …, xₙ]$, of what is there, and divide it by a
/// common factor $c ∈ R$ of its coefficients. Let $G$ be a part of the outcome that is a Gröbner basis
/// over $K$, and by which each element of $F$ leaves no remainder. Then $G$ is a Gröbner basis of $⟨F⟩$
/// over $K$. It stays one when values are put in for the $aᵢ$, if no $c$ and no $LC(g)$ then vanishes.
/// @uses{s-criterion, representation, division-algorithm}
/// @details The steps are planned as in derive_basis(), with random numbers for the parameters. Replaces
/// `run.list` by the basis under `order`. Says false if no point was lucky, as can be in a small field.
bool derive_generic_basis(GenericBasis& run, const Ring& ring, const MonomialOrder& order,
                          const Settings& settings);

/// The list, which has no denominators, with random integers for the parameters. Zeros keep their places.
Exact at_a_random_point(const Polynomials& list, std::uint64_t seed);

}  // namespace groebner::detail::engine
