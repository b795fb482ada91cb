/// @file
/// The elements of every field with parameters or algebraic constants, but for $ℚ(i)$ itself.
#pragma once

#include <memory>

#include "groebner/fields/domain.hpp"

namespace groebner::detail {

/// A quotient of two elements of a Domain, in lowest terms and with a monic denominator.
class Fraction {
 public:
  Fraction(std::shared_ptr<const Domain> domain, Multivariate top);

  [[nodiscard]] const Domain& domain() const { return *domain_; }
  [[nodiscard]] Fraction denominator() const { return {domain_, bottom_}; }
  [[nodiscard]] const Multivariate& numerator() const { return top_; }
  /// Another element of the same field.
  [[nodiscard]] Fraction alike(Multivariate top) const { return {domain_, std::move(top)}; }
  [[nodiscard]] bool is_zero() const { return top_.is_zero(); }
  [[nodiscard]] WrittenElement written() const;
  [[nodiscard]] ElementSize size() const;

  Fraction& operator+=(const Fraction& other);
  Fraction& operator*=(const Fraction& other);
  Fraction& operator/=(const Fraction& other);
  Fraction operator-() const;
  bool operator==(const Fraction& other) const;

 private:
  void require_same_field(const Fraction& other) const;
  void multiply(const Multivariate& top, const Multivariate& bottom);

  std::shared_ptr<const Domain> domain_;
  Multivariate top_;
  Multivariate bottom_;
};

}  // namespace groebner::detail
