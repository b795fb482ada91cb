/// @file
/// Faugère, Gianni, Lazard and Mora's change of order, for finitely many solutions.
#pragma once

#include <cstddef>
#include <optional>

#include "groebner/engine/settings.hpp"
#include "groebner/engine/sparse.hpp"
#include "groebner/engine/staircase.hpp"

namespace groebner::detail::engine {

/// Its matrices are dense: at this many standard monomials they take over a gigabyte.
inline constexpr std::size_t max_fglm_degree = 10'000;

/// The standard monomials of a basis of this shape, if they are finitely many and not too many.
std::optional<Monomials> standard_for_fglm(const Shape& basis, std::size_t variable_count);

/// @result{fglm} Theorem: Change of order
/// Let $k[x₁, …, xₙ]/I$ have finite dimension $D$, and choose a monomial order. Start with $1$ in a
/// queue, which holds no monomial twice. While it is not empty, take out its least monomial $m$, and skip it if the leading
/// monomial of an element of $G$ divides it. Otherwise, if $m − ∑ cₛs ∈ I$ for some scalars $cₛ$ and the
/// monomials $s$ kept so far, add that polynomial to $G$. If not, keep $m$, and put $x₁m, …, xₙm$ in the
/// queue. This keeps $D$ monomials and ends, and $G$ is then the reduced basis of $I$.
/// @uses{macaulay, reduced-basis, basis-by-divisibility, order-refines-divisibility}
/// @details The order is `to`. Dependence modulo $I$, which is proper, is decided with the staircase
/// and the coefficients of its reduced basis under another.
Modular fglm(const Staircase& staircase, const Rows<Coefficient>& coefficients,
             const MonomialOrder& to, const Modulus& modulus, const Settings& settings);

}  // namespace groebner::detail::engine
