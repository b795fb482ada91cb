/// @file
/// The order of roots and of solutions. It is the same however many digits are asked for.
#pragma once

#include <compare>
#include <cstddef>
#include <memory>

#include "groebner/solve/roots.hpp"

namespace groebner::detail::solving {

/// Every ball is made for at least so many digits, since the order may have to rest on it.
inline constexpr std::size_t digits_for_ranking = 15;

struct Coordinate {
  Ball ball;  ///< each part is exactly zero, or known far beyond the digits asked for
  /// The roots of its minimal polynomial; null if that was not sought.
  std::shared_ptr<const Roots> conjugates = {};
  std::size_t box = 0;   ///< which of them it is, as they count
  std::size_t root = 0;  ///< and in the order of Solutions::minimal_polynomials
};

/// Compares by real part, then by imaginary part.
std::weak_ordering ranking(const Coordinate& a, const Coordinate& b);

}  // namespace groebner::detail::solving
