/// @file
/// How the engine is to work. No setting changes a correct answer.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <string>
#include <vector>

#include "groebner/engine/kernels/kernels.hpp"

namespace groebner::detail::engine {

struct Settings {
  unsigned threads = 1;
  /// Forbids every step that relies on chance.
  bool proved = false;
  std::uint64_t seed = 0;
  const Kernels* kernels = available_kernels().data();
  /// Is told where the work stands, on the calling thread.
  std::function<void(const std::string&)> progress = {};
  /// Combines rows at random even where a matrix is too small to gain by it. For tests.
  bool always_by_chance = false;
  /// A matrix with more entries throws TooHard.
  std::size_t max_entries = std::numeric_limits<std::size_t>::max();
  /// Used before any random prime. Tests put unlucky ones here.
  std::vector<Coefficient> first_primes = {};
};

/// An attempt that was to be given up unless it proved cheap was not cheap.
struct TooHard {};

}  // namespace groebner::detail::engine
