/// @file
/// The values of several polynomials at one point.
#pragma once

#include <cstddef>
#include <vector>

#include "groebner/solve/dense.hpp"

namespace groebner::detail::solving {

/// Keeps the first powers of the point, so that most products have an integer for one factor. This is
/// Paterson and Stockmeyer's method.
class Evaluation {
 public:
  /// `terms` is about how many there will be in all.
  Evaluation(const Ball& z, slong precision, std::size_t terms);

  [[nodiscard]] Ball of(const IntegerPoly& f) const;

 private:
  static_assert(sizeof(Ball) == sizeof(acb_struct), "Arb reads the powers as an array");
  std::vector<Ball> powers_;
  slong precision_;
};

}  // namespace groebner::detail::solving
