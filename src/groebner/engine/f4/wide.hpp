/// @file
/// F4 modulo a prime that is too wide for the vector kernels.
#pragma once

#include "groebner/engine/settings.hpp"
#include "groebner/engine/sparse.hpp"

namespace groebner::detail::engine {

/// As f4(), with the same matrices, but a row at a time and with no chance. Residues are integers; those of
/// the reduced basis are the nearest to zero.
Exact wide_f4(const Exact& generators, const MonomialOrder& order, const Integer& prime,
              const Settings& settings);

}  // namespace groebner::detail::engine
