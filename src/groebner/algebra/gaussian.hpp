/// @file
/// The elements of $ℚ(i)$.
#pragma once

#include "groebner/algebra/integer.hpp"

namespace groebner {

/// A complex number with rational parts. (std::complex is specified for floating point only.)
struct Gaussian {
  Rational real;       ///< $a$ in $a + bi$
  Rational imaginary;  ///< $b$ in $a + bi$

  [[nodiscard]] bool is_zero() const { return real.is_zero() && imaginary.is_zero(); }

  Gaussian& operator+=(const Gaussian& other);
  Gaussian& operator*=(const Gaussian& other);
  Gaussian& operator/=(const Gaussian& other);
  Gaussian operator-() const { return {-real, -imaginary}; }
  bool operator==(const Gaussian& other) const = default;
};

}  // namespace groebner
