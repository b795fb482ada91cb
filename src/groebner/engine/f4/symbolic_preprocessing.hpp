/// @file
/// Finding, before any arithmetic, every multiple that a division will subtract.
#pragma once

#include <cstdint>
#include <vector>

#include "groebner/engine/f4/matrix.hpp"
#include "groebner/engine/f4/supports.hpp"
#include "groebner/engine/settings.hpp"

namespace groebner::detail::engine {

/// The multiple of a polynomial that has the leading monomial `lead`.
struct Shifted {
  Id lead;
  std::uint32_t polynomial;

  auto operator<=>(const Shifted& other) const = default;
};

/// What a matrix starts from.
struct Selection {
  std::vector<Shifted> rows;         ///< to be reduced
  std::vector<Shifted> pivots = {};  ///< with different leading monomials
};

/// Adds a pivot for each monomial that occurs and that the lead of one of `reducers` divides,
/// taking the first that does, until none is missing.
Matrix symbolic_preprocessing(const Selection& selection,
                              const std::vector<std::uint32_t>& reducers, Supports& supports,
                              const Settings& settings);

}  // namespace groebner::detail::engine
