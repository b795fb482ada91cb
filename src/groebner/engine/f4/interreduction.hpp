/// @file
/// From a Gröbner basis to the reduced one, in a single matrix.
#pragma once

#include <cstdint>
#include <vector>

#include "groebner/engine/f4/supports.hpp"
#include "groebner/engine/f4/trace.hpp"
#include "groebner/engine/settings.hpp"

namespace groebner::detail::engine {

/// Its rows are a minimal part of `basis`, largest leading monomial first.
Matrix matrix_of_tails(Supports& supports, std::vector<std::uint32_t> basis,
                       const Settings& settings);

/// `basis` names monic polynomials that form a Gröbner basis. The step is recorded in `trace`, if given.
Modular interreduce(Supports& supports, const Rows<Coefficient>& coefficients,
                    std::vector<std::uint32_t> basis, const Arithmetic& arithmetic,
                    const Settings& settings, Trace* trace);

}  // namespace groebner::detail::engine
