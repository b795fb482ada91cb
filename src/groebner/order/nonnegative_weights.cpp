#include "groebner/order/nonnegative_weights.hpp"

#include <algorithm>
#include <cstddef>

#include "groebner/algebra/error.hpp"

namespace groebner::theory {

WeightMatrix without_negative_weights(WeightMatrix matrix) {
  const std::size_t n = matrix.empty() ? 0 : matrix.front().size();
  std::vector<Integer> above(n);  // the sum of the rows already mended
  for (std::vector<Integer>& row : matrix) {
    if (row.size() != n) throw InputError("the rows of a matrix must have the same length");
    Integer factor = 0;
    for (const Integer& weight : row) factor = std::max(factor, -weight);
    for (std::size_t j = 0; j < n; ++j) {
      row[j] += factor * above[j];
      if (row[j] < 0) throw InputError("the first non-zero weight of a column is negative");
      above[j] += row[j];
    }
  }
  return matrix;
}

}  // namespace groebner::theory
