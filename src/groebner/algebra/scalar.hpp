/// @file
/// Coefficients: elements of whichever field the ring has.
#pragma once

#include <concepts>
#include <utility>
#include <variant>

#include "groebner/algebra/gaussian.hpp"
#include "groebner/algebra/integer.hpp"
#include "groebner/algebra/residue.hpp"

namespace groebner {
namespace detail {

/// All that the course asks of a coefficient: exact arithmetic, and a test for zero.
template <class K>
concept FieldElement = std::copyable<K> && std::equality_comparable<K> && requires(K a, K b) {
  { a += b } -> std::same_as<K&>;
  { a *= b } -> std::same_as<K&>;
  { a /= b } -> std::same_as<K&>;
  { -a } -> std::same_as<K>;
  { a.is_zero() } -> std::same_as<bool>;
};

template <FieldElement... K>
using OneOf = std::variant<K...>;

}  // namespace detail

/// An element of $ℚ$, of $GF(p)$ or of $ℚ(i)$. Combining two fields throws an InputError.
///
/// The field is a run-time value, like the order, so each algorithm is written and compiled once.
class Scalar {
 public:
  explicit Scalar(Rational value) : value_(std::move(value)) {}
  explicit Scalar(Residue value) : value_(std::move(value)) {}
  explicit Scalar(Gaussian value) : value_(std::move(value)) {}

  /// The value, if it has type `K`; null otherwise.
  template <detail::FieldElement K>
  [[nodiscard]] const K* get_if() const {
    return std::get_if<K>(&value_);
  }

  [[nodiscard]] bool is_zero() const;

  Scalar& operator+=(const Scalar& other);
  Scalar& operator-=(const Scalar& other) { return *this += -other; }
  Scalar& operator*=(const Scalar& other);
  Scalar& operator/=(const Scalar& other);
  Scalar operator-() const;
  bool operator==(const Scalar& other) const = default;

 private:
  detail::OneOf<Rational, Residue, Gaussian> value_;
};

Scalar operator+(Scalar a, const Scalar& b);
Scalar operator-(Scalar a, const Scalar& b);
Scalar operator*(Scalar a, const Scalar& b);
Scalar operator/(Scalar a, const Scalar& b);

}  // namespace groebner
