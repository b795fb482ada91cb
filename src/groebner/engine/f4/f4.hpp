/// @file
/// Faugère's F4 over a prime field.
#pragma once

#include "groebner/engine/f4/trace.hpp"
#include "groebner/engine/settings.hpp"
#include "groebner/engine/sparse.hpp"

namespace groebner::detail::engine {

struct ModularBasis {
  Modular basis;  ///< reduced, largest leading monomial first
  bool used_chance;
};

/// Whether F4 can take the generators as they are. Under an order such as lex, division raises the
/// degree and the matrices explode, so otherwise f4() works on the homogenised generators.
bool suits_f4(const Shape& generators, const MonomialOrder& order);

/// A generator's coefficients may be zero, even its first. With `trace`, the run is recorded
/// there, and leaves nothing to chance.
ModularBasis f4(const Modular& generators, const MonomialOrder& order, const Modulus& modulus,
                const Settings& settings, Trace* trace = nullptr);

}  // namespace groebner::detail::engine
