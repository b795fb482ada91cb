/// @file
/// Gaussian elimination on dense rows.
#pragma once

#include <boost/align/aligned_allocator.hpp>
#include <cstddef>
#include <vector>

#include "groebner/engine/kernels/kernels.hpp"

namespace groebner::detail::engine {

/// Padded with zeros to whole tiles.
using DenseRow = std::vector<Coefficient, boost::alignment::aligned_allocator<Coefficient, 64>>;

DenseRow zero_row(std::size_t width);

/// The position of the first entry that is not zero, or the row's size.
std::size_t lead_of(const DenseRow& row);

/// A prime and the kernels to compute modulo it.
struct Arithmetic {
  Modulus modulus;
  const Kernels* kernels;

  /// The multiples must be zero before column `first`.
  void add(DenseRow& target, std::span<const Multiple> multiples, std::size_t first = 0) const {
    if (!multiples.empty())
      kernels->add_multiples(target.data(), multiples, first, target.size(), modulus);
  }
};

/// Independent rows, each monic at a column where the later ones are zero.
///
/// They are kept in panels of a few rows that are fully reduced among themselves. So the factors
/// for a whole panel can be read off a row at once, and its sums need only one reduction modulo p.
class Echelon {
 public:
  explicit Echelon(const Arithmetic& arithmetic) : arithmetic_(arithmetic) {}

  [[nodiscard]] std::size_t rank() const { return rows_.size(); }

  /// Clears the row at every leading column. `known` is the rank when it was last reduced.
  void reduce(DenseRow& row, std::size_t known = 0) const;
  /// Adds a reduced row that is not zero.
  void insert(DenseRow row);

  /// The reduced echelon form, leftmost leading column first. It depends only on the row space.
  std::vector<DenseRow> reduced_form(unsigned threads) &&;

 private:
  void subtract(DenseRow& row, std::size_t first, std::size_t last) const;

  Arithmetic arithmetic_;
  std::vector<DenseRow> rows_;
  std::vector<std::size_t> leads_;
};

}  // namespace groebner::detail::engine
