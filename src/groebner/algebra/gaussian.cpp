#include "groebner/algebra/gaussian.hpp"

#include "groebner/algebra/error.hpp"

namespace groebner {

Gaussian& Gaussian::operator+=(const Gaussian& other) {
  real += other.real;
  imaginary += other.imaginary;
  return *this;
}

Gaussian& Gaussian::operator*=(const Gaussian& other) {
  *this = {real * other.real - imaginary * other.imaginary,
           real * other.imaginary + imaginary * other.real};
  return *this;
}

Gaussian& Gaussian::operator/=(const Gaussian& other) {
  if (other.is_zero()) throw InputError("division by zero");
  const Rational norm = other.real * other.real + other.imaginary * other.imaginary;
  return *this *= {other.real / norm, -other.imaginary / norm};
}

}  // namespace groebner
