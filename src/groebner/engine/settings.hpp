/// @file
/// How the engine is to work. No setting changes a correct answer.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "groebner/engine/kernels/kernels.hpp"
#include "groebner/engine/monomials/hilbert_numerator.hpp"

namespace groebner::detail::engine {

/// The ways to a basis. They differ only in speed, and no rule tells which is the fastest.
enum class Route : std::uint8_t {
  usual,        ///< F4 by degree; where the order does not suit it, under grevlex first
  sugar,        ///< F4 under the order itself, choosing its pairs by sugar
  homogenised,  ///< F4 on the homogenised generators
};

struct Settings {
  unsigned threads = 1;
  /// Forbids every step that relies on chance.
  bool proved = false;
  std::uint64_t seed = 0;
  const Kernels* kernels = default_kernels();
  /// Is told where the work stands, on the calling thread.
  std::function<void(const std::string&)> progress = {};
  /// Combines rows at random even where a matrix is too small to gain by it. For tests.
  bool always_by_chance = false;
  /// Unless one is named, the routes race.
  std::optional<Route> route = {};
  /// Is told on the calling thread of the steps that are about to be taken, and may throw. A step
  /// is about the work for four entries of a matrix.
  std::function<void(std::uint64_t)> on_work = {};
  /// That of the homogenised generators, if it is known.
  std::optional<HilbertNumerator> series = {};
  /// Makes each Matrix list the monomials of its columns.
  bool names_columns = false;
  /// Used before any random prime. Tests put unlucky ones here.
  std::vector<Coefficient> first_primes = {};
};

inline void announce(std::uint64_t steps, const Settings& settings) {
  if (settings.on_work) settings.on_work(steps);
}

/// An attempt that was to be given up unless it proved cheap was not cheap.
struct TooHard {};

/// Settings for an attempt on one thread, which throws TooHard after so many steps.
inline Settings within_steps(std::uint64_t steps, Settings settings) {
  settings.threads = 1;
  settings.progress = nullptr;
  settings.on_work = [left = std::make_shared<std::uint64_t>(steps)](std::uint64_t more) {
    if (more > *left) throw TooHard{};
    *left -= more;
  };
  return settings;
}

}  // namespace groebner::detail::engine
