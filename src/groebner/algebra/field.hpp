/// @file
/// The fields of coefficients.
#pragma once

#include <cstdint>
#include <memory>
#include <string>

#include "groebner/algebra/scalar.hpp"

namespace groebner {

/// @result{field} Definition: Field
/// A *ring* is a set with an addition and a multiplication, both associative and commutative,
/// with neutral elements $0 ≠ 1$, with negatives, and with $a(b + c) = ab + ac$. It is a *domain*
/// if $ab = 0$ forces $a = 0$ or $b = 0$, and a *field* if every $a ≠ 0$ has an inverse.
/// @sources{ja s1.2-rings}
/// @details The three kinds of field here have exact arithmetic. It matters: every algorithm
/// in the course asks whether a coefficient is zero.
class Field {
 public:
  /// $ℚ$, written `QQ`.
  static Field rationals();
  /// The integers modulo `p`, written `GF(p)`. Throws an InputError unless `p` is prime.
  static Field prime(const Integer& p);
  /// $ℚ(i)$, written `QQ(i)`.
  static Field gaussian_rationals();

  /// The image of a fraction. Throws an InputError if its denominator is zero in this field.
  [[nodiscard]] Scalar element(const Rational& value) const;
  [[nodiscard]] Scalar zero() const { return element(0); }
  [[nodiscard]] Scalar one() const { return element(1); }
  /// The element $i$. Throws an InputError unless the field is $ℚ(i)$.
  [[nodiscard]] Scalar imaginary_unit() const;

  [[nodiscard]] bool contains(const Scalar& scalar) const;
  [[nodiscard]] bool has_imaginary_unit() const { return kind_ == Kind::gaussian; }
  /// $p$ for $GF(p)$, and zero for the others.
  [[nodiscard]] const Integer& characteristic() const { return *characteristic_; }
  /// `QQ`, `GF(7)` or `QQ(i)`.
  [[nodiscard]] std::string name() const;

  bool operator==(const Field& other) const;

 private:
  enum class Kind : std::uint8_t { rational, prime, gaussian };
  Field(Kind kind, const Integer& characteristic);

  Kind kind_;
  std::shared_ptr<const Integer> characteristic_;
};

}  // namespace groebner
