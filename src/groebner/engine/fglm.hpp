/// @file
/// Faugère, Gianni, Lazard and Mora's change of order, for finitely many solutions.
#pragma once

#include <cstddef>

#include "groebner/engine/settings.hpp"
#include "groebner/engine/sparse.hpp"

namespace groebner::detail::engine {

/// Its matrices are dense: at this many standard monomials they take over a gigabyte.
inline constexpr std::size_t max_fglm_degree = 10'000;

/// Whether a basis of this shape has finitely many standard monomials, and not too many.
bool suits_fglm(const Shape& basis, std::size_t variable_count);

/// The reduced basis under `to`, from the reduced basis under `from`.
Modular fglm(const Shape& shape, const Rows<Coefficient>& coefficients, const MonomialOrder& from,
             const MonomialOrder& to, const Modulus& modulus, const Settings& settings);

}  // namespace groebner::detail::engine
