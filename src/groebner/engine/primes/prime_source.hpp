/// @file
/// Random primes, so that no input can be built to make them all unlucky.
#pragma once

#include <random>
#include <set>
#include <utility>
#include <vector>

#include "groebner/engine/settings.hpp"
#include "groebner/engine/sparse.hpp"

namespace groebner::detail::engine {

/// Gives `Settings::first_primes`, then primes between $2^{30}$ and $2^{31}$; none twice.
class PrimeSource {
 public:
  explicit PrimeSource(const Settings& settings);
  Modulus next();
  /// The next prime that divides no denominator, and the rows modulo it.
  std::pair<Modulus, Rows<Coefficient>> next_image(const Rows<Rational>& rows);
  /// The same, but never one of `first_primes`.
  std::pair<Modulus, Rows<Coefficient>> random_image(const Rows<Rational>& rows);
  /// As the first, over QQ. A finite field has only its own prime.
  std::pair<Modulus, Rows<Coefficient>> next_image(const Rows<Rational>& rows, const Field& field);

 private:
  std::vector<Coefficient> waiting_;
  std::mt19937_64 random_;
  std::set<std::uint64_t> used_;
};

}  // namespace groebner::detail::engine
