/// @file
/// Reducing several rows at once by the pivots of a matrix.
#pragma once

#include <atomic>
#include <cstddef>
#include <functional>
#include <vector>

#include "groebner/engine/f4/echelon.hpp"
#include "groebner/engine/f4/matrix.hpp"
#include "groebner/engine/sparse.hpp"

namespace groebner::detail::engine {

/// A Matrix with the coefficients of one prime filled in.
struct FilledMatrix {
  FilledMatrix(const Matrix& matrix, const Rows<Coefficient>& coefficients,
               const Arithmetic& arithmetic, std::size_t most_rank = SIZE_MAX);

  std::vector<SparseRow> pivots;
  std::vector<SparseRow> rows;
  std::size_t free_columns;
  Arithmetic arithmetic;
  std::size_t most_rank;  ///< the remainders are known to span no more dimensions than these
};

/// `lanes` dense rows, stored column by column, so that one entry of a pivot meets all of them in
/// one vector.
class Block {
 public:
  explicit Block(const FilledMatrix& matrix);

  /// Adds `factor` times a row to one lane.
  void add(std::size_t lane, const SparseRow& row, Coefficient factor = 1);
  /// Adds a multiple of a row to every lane.
  void add(const SparseRow& row, const Lanes& factors);

  /// Reduces by the pivots, and returns the free columns of the first `count` lanes.
  /// The block is then zero again. Once `*enough` is true, it returns nothing and is of no further use.
  std::vector<DenseRow> take_remainders(std::size_t count,
                                        const std::atomic<bool>* enough = nullptr);

 private:
  const FilledMatrix* matrix_;
  std::vector<Lanes> columns_;
};

/// Appends the terms of a remainder to a polynomial, and returns their columns.
std::vector<std::uint32_t> append_terms(const DenseRow& row, const Matrix& matrix, Support& support,
                                        std::vector<Coefficient>& coefficients);

/// The remainders of `count` rows, in blocks shared among threads. `load(block, lane, i)` must put
/// row i in that lane, and `use(i, remainder)` gets the outcome.
void for_each_remainder(const FilledMatrix& matrix, std::size_t count, unsigned threads,
                        const std::function<void(Block&, std::size_t, std::size_t)>& load,
                        const std::function<void(std::size_t, DenseRow)>& use);

}  // namespace groebner::detail::engine
