/// @file
/// A basis over QQ from its images modulo many primes.
#pragma once

#include <functional>
#include <optional>

#include "groebner/engine/primes/prime_source.hpp"
#include "groebner/engine/sparse.hpp"

namespace groebner::detail::engine {

/// Some rows modulo a prime.
using Residues = std::pair<Modulus, Rows<Coefficient>>;

/// The images modulo two primes, which have one shape.
struct Learnt {
  Modular first;
  Rows<Coefficient> witness;
};

/// How to take an input modulo a prime to its image.
struct Imaging {
  /// Each image is worked out in full, the first with no step left to chance. Gives nothing if their
  /// shapes differ. It may prepare for `repeat`.
  std::function<std::optional<Learnt>(Residues first, Residues witness)> learn;
  /// The coefficients for the shape that `learn` last found, or nothing if they don't fit it.
  /// Several threads call it at once.
  std::function<std::optional<Rows<Coefficient>>(Rows<Coefficient>, const Modulus&, const Shape&)>
      repeat;
};

/// For work that one prime can't teach another.
Imaging each_afresh(const std::function<Modular(Rows<Coefficient>, const Modulus&)>& image);

/// @result{lifting} Algorithm: Lifting from many primes
/// To guess a reduced basis over $ℚ$, use random primes that divide no denominator of the input.
///
/// 1. Compute the basis modulo two primes. Its monomials are the *shape*; if that differs, start again.
///    Set the second basis aside, as a *witness*.
/// 2. Compute the coefficients modulo further primes, and discard those that do not fit the shape. If
///    most do not, start again.
/// 3. Once every coefficient can be reconstructed as a fraction, compare the outcome with the
///    witness. If they differ, start again.
/// @uses{reduced-basis-unique, rational-reconstruction}
/// @details The outcome is probable, not proved. Its shape is always that of an image from `learn`.
Exact lift(const Rows<Rational>& input, const Imaging& imaging, PrimeSource& primes,
           const Settings& settings);

/// Rows modulo a prime from the input modulo that prime; nothing if the prime will not do.
using RowsImage =
    std::function<std::optional<Rows<Coefficient>>(Rows<Coefficient>, const Modulus&)>;

/// As lift(), for rows whose sizes are known. Empty if the primes that were tried have no image.
Rows<Rational> lift_rows(const Rows<Rational>& input, const RowsImage& image, PrimeSource& primes,
                         const Settings& settings);

}  // namespace groebner::detail::engine
