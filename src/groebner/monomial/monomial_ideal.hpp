/// @file
/// Ideals that monomials generate.
#pragma once

#include <cstddef>

#include "groebner/algebra/polynomial.hpp"

namespace groebner {

/// @result{monomial-ideal} Definition: Monomial ideal
/// An ideal is a *monomial ideal* if some set of monomials, finite or not, generates it.
/// @sources{eu 3.14, hr 2.3.1}
/// @uses{generated-ideal}
/// @details A MonomialIdeal keeps only its corners: the generators that no other divides.
class MonomialIdeal {
 public:
  MonomialIdeal(std::size_t variable_count, const Monomials& generators);

  [[nodiscard]] std::size_t variable_count() const { return variable_count_; }
  /// The minimal generators, in the order in which they were given.
  [[nodiscard]] const Monomials& corners() const { return corners_; }

  [[nodiscard]] bool contains(const Monomial& monomial) const;
  [[nodiscard]] bool contains(const Polynomial& f) const;
  [[nodiscard]] bool contains(const MonomialIdeal& other) const;

  bool operator==(const MonomialIdeal& other) const {
    return contains(other) && other.contains(*this);
  }

 private:
  std::size_t variable_count_;
  Monomials corners_;
};

}  // namespace groebner
