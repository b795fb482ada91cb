/// @file
/// From equations to points, and back.
#pragma once

#include <optional>
#include <vector>

#include "groebner/algebra/consequences.hpp"

namespace groebner::theory {

using Points = std::vector<Point>;

/// @result{variety} Definition: Variety
/// Fix a field $K$ that contains $k$. For a set $F$ of polynomials of $k[x₁, …, xₙ]$, let $V(F)$ be
/// the set of the points of $Kⁿ$ at which all of them vanish. Such a set is a *variety*.
/// @uses{common-zeros}
/// @details No program can search all of $Kⁿ$. This keeps those of `points` that lie in $V(F)$.
Points variety_among(Points points, const Polynomials& equations);

/// @result{variety-operations} Proposition: Intersections and unions of varieties
/// The sets $∅$ and $Kⁿ$ are varieties, and $V(F) = V(⟨F⟩)$. The intersection of any family of
/// varieties $V(Fᵢ)$ is $V(⋃ Fᵢ)$. The union $V(F) ∪ V(G)$ is the variety of all the products $fg$
/// with $f ∈ F$ and $g ∈ G$.
/// @uses{variety, common-zeros}
Polynomials products(const Polynomials& first, const Polynomials& second);

/// @result{zero-function} Proposition: Only zero vanishes everywhere
/// If $K$ is infinite, and $f ∈ K[x₁, …, xₙ]$ vanishes at every point of $Kⁿ$, then $f = 0$.
/// @uses{root-bound}
/// @details Finds a point with coordinates among `values` at which $f$ does not vanish. If $f ≠ 0$,
/// and there are more different values than its degree, there is one.
std::optional<Point> point_off(const Polynomial& f, const std::vector<Scalar>& values);

/// @result{vanishing-ideal} Definition: The ideal of a set of points
/// For $S ⊆ Kⁿ$, let $I(S)$ be the set of the polynomials of $k[x₁, …, xₙ]$ that vanish at every
/// point of $S$. It is an ideal, the *vanishing ideal* of $S$. The variety $V(I(S))$ is the
/// *closure* of $S$.
/// @uses{variety, common-zeros}
/// @details The reduced basis, for finitely many points with coordinates in $k$.
Polynomials ideal_of_points(const Ring& ring, const Points& points);

/// @result{closure} Proposition: From points to equations, and back
/// 1. $S ⊆ V(F)$ if and only if $F ⊆ I(S)$.
/// 2. If $F ⊆ G$, then $V(G) ⊆ V(F)$. If $S ⊆ T$, then $I(T) ⊆ I(S)$.
/// 3. The closure of $S$ is the smallest variety that contains $S$. So $V(I(W)) = W$ for every variety $W$.
/// @uses{vanishing-ideal}
/// @details Those of `among` that lie in the closure.
Points closure_among(const Points& among, const Ring& ring, const Points& points);

/// @result{coordinate-ring} Proposition: Polynomial functions
/// Two polynomials have the same value at every point of $S$ if and only if they are congruent
/// modulo $I(S)$. So the classes of $k[x₁, …, xₙ]/I(S)$, the *coordinate ring* of $S$, are the
/// functions on $S$ that polynomials give.
/// @uses{vanishing-ideal, quotient-ring}
/// @details The values of $f$ at the points.
std::vector<Scalar> as_function(const Polynomial& f, const Points& points);

}  // namespace groebner::theory
