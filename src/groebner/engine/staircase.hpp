/// @file
/// What the quotients modulo all primes have in common, for an ideal with finitely many solutions.
#pragma once

#include <cstddef>
#include <map>
#include <mutex>
#include <vector>

#include "groebner/engine/f4/matrix.hpp"
#include "groebner/engine/f4/supports.hpp"

namespace groebner::detail::engine {

/// The standard monomials and their neighbours. It grows on demand, and threads may share it.
///
/// The standard monomials have the first ids, so an id below dimension() is also a position.
class Staircase {
 public:
  /// From the shape of a reduced basis under a graded order, and its standard monomials.
  Staircase(const MonomialOrder& order, const Shape& basis, Monomials standard);

  [[nodiscard]] const Monomials& standard() const { return standard_; }
  [[nodiscard]] std::size_t dimension() const { return standard_.size(); }
  [[nodiscard]] std::size_t variable_count() const { return packing_.variable_count(); }

  /// The variable times each standard monomial.
  const std::vector<Id>& products_with(std::size_t variable) const;
  /// It has a row for each monomial: a multiple of the polynomial 1, which is numbered after the basis.
  const Matrix& matrix_for(const std::vector<Id>& monomials) const;

 private:
  Monomials standard_;
  Packing packing_;
  mutable std::mutex mutex_;  // guards what follows
  mutable Supports supports_;
  mutable std::map<std::size_t, std::vector<Id>> products_;
  mutable std::map<std::vector<Id>, Matrix> matrices_;
};

}  // namespace groebner::detail::engine
