/// @file
/// A basis over QQ from its images modulo many primes.
#pragma once

#include <functional>
#include <optional>

#include "groebner/engine/primes/prime_source.hpp"
#include "groebner/engine/sparse.hpp"

namespace groebner::detail::engine {

/// Three ways to take an input modulo a prime to its image.
struct Imaging {
  /// With no step left to chance. It may prepare for `repeat`.
  std::function<Modular(Rows<Coefficient>, const Modulus&)> learn;
  /// The coefficients for the shape that `learn` last found, or nothing if they don't fit it.
  /// Several threads call it at once.
  std::function<std::optional<Rows<Coefficient>>(Rows<Coefficient>, const Modulus&, const Shape&)>
      repeat;
  /// Owing nothing to `learn`.
  std::function<Modular(Rows<Coefficient>, const Modulus&)> afresh;
};

/// Its shape is that of an image from `learn`, and it agrees with an image from `afresh` modulo a
/// prime that had no part in it. That makes it probable, not proved.
Exact lift(const Rows<Rational>& input, const Imaging& imaging, PrimeSource& primes,
           const Settings& settings);

}  // namespace groebner::detail::engine
