/// @file
/// Reducing a row of a matrix over the integers, for proofs over QQ.
#pragma once

#include <vector>

#include "groebner/engine/f4/matrix.hpp"
#include "groebner/engine/sparse.hpp"

namespace groebner::detail::engine {

/// Each row times the lcm of its denominators.
Rows<Integer> without_denominators(const Rows<Rational>& rows);

/// A dense row that matters only up to a factor, so that it needs no fraction.
class IntegerRow {
 public:
  IntegerRow(const Matrix& matrix, const Rows<Integer>& coefficients, const Row& start);

  /// Clears the column at which `row` starts.
  void cancel_with(const Row& row);
  /// Clears every column that has a pivot, and says whether that leaves zero.
  bool reduces_to_zero();

 private:
  const Matrix* matrix_;
  const Rows<Integer>* coefficients_;
  std::vector<Integer> entries_;
};

}  // namespace groebner::detail::engine
