/// @file
/// The S-criterion and the test for membership, a matrix at a time.
///
/// A failing pair leaves a remainder in the course's division too. Modulo a prime, `basis` must be monic.
#pragma once

#include <optional>

#include "groebner/buchberger/steps.hpp"
#include "groebner/engine/settings.hpp"
#include "groebner/engine/sparse.hpp"
#include "groebner/fields/multivariate.hpp"

namespace groebner::detail::engine {

/// A pair whose S-polynomial leaves a remainder modulo the prime, if there is one.
std::optional<Pair> failing_pair(const Modular& basis, const MonomialOrder& order,
                                 const Modulus& modulus, const Settings& settings);

/// The same over QQ, in exact arithmetic.
std::optional<Pair> failing_pair(const Exact& basis, const MonomialOrder& order,
                                 const Settings& settings);

/// Whether each of `list` leaves no remainder on division by `basis`, in exact arithmetic.
bool all_reduce_to_zero(const Exact& list, const Exact& basis, const MonomialOrder& order,
                        const Settings& settings);

/// Then it is a Gröbner basis of an ideal that contains the generators, but perhaps a larger one.
bool is_basis_of_at_least(const Exact& candidate, const Exact& generators,
                          const MonomialOrder& order, const Settings& settings);

/// The same with polynomials in the parameters for coefficients.
bool is_basis_of_at_least(const Sparse<Multivariate>& candidate,
                          const Sparse<Multivariate>& generators, const MonomialOrder& order,
                          const Settings& settings);

}  // namespace groebner::detail::engine
