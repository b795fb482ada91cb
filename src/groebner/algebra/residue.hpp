/// @file
/// The elements of the prime fields.
#pragma once

#include <memory>

#include "groebner/algebra/integer.hpp"

namespace groebner {

class Field;

/// An integer modulo a prime $p$. Only a Field makes one, so that $p$ is known to be prime.
class Residue {
 public:
  /// The representative in $0, …, p − 1$.
  [[nodiscard]] const Integer& value() const { return value_; }
  /// The representative nearest to zero, which is how people write it: $−1$, not $p − 1$.
  [[nodiscard]] Integer balanced() const;
  /// The modulus $p$.
  [[nodiscard]] const Integer& prime() const { return *prime_; }
  [[nodiscard]] bool is_zero() const { return value_.is_zero(); }

  Residue& operator+=(const Residue& other);
  Residue& operator*=(const Residue& other);
  Residue& operator/=(const Residue& other);
  Residue operator-() const;
  bool operator==(const Residue& other) const;

 private:
  friend class Field;
  Residue(Integer value, std::shared_ptr<const Integer> prime);
  void require_same_prime(const Residue& other) const;

  Integer value_;
  std::shared_ptr<const Integer> prime_;
};

}  // namespace groebner
