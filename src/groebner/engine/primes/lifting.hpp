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

/// @result{lifting} Algorithm: Lifting from many primes
/// To guess a reduced basis over $ℚ$, use random primes that divide no denominator of the input.
///
/// 1. Compute the basis modulo one prime. Its monomials are the *shape*.
/// 2. Compute the coefficients modulo further primes, and discard those that do not fit the shape. If
///    most do not, start again.
/// 3. Once every coefficient can be reconstructed as a fraction, compare the outcome with a basis
///    computed afresh modulo a new prime. If they differ, start again.
/// @uses{reduced-basis-unique, rational-reconstruction}
/// @details The outcome is probable, not proved. Its shape is always that of an image from `learn`.
Exact lift(const Rows<Rational>& input, const Imaging& imaging, PrimeSource& primes,
           const Settings& settings);

}  // namespace groebner::detail::engine
