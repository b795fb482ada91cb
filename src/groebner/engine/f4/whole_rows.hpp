/// @file
/// Reducing a row of a matrix in exact arithmetic.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "groebner/engine/f4/matrix.hpp"
#include "groebner/engine/settings.hpp"
#include "groebner/engine/sparse.hpp"

namespace groebner::detail::engine {

/// Each row times the least common multiple of its denominators.
Rows<Integer> without_denominators(const Rows<Rational>& rows);

/// A row of integers, or of polynomials in the parameters. It is multiplied up where it must be, so
/// no fraction arises.
template <class Number>
class WholeRow {
 public:
  using Columns = std::vector<std::uint32_t>;

  WholeRow(std::size_t width, const Columns& columns, const std::vector<Number>& values,
           const Settings& settings);

  /// The row becomes `scale` times itself, minus `factor` times another.
  struct Cancellation {
    Number scale;
    Number factor;
  };
  /// Clears the first of `columns`, which must not be clear yet.
  Cancellation cancel_with(const Columns& columns, const std::vector<Number>& values);
  /// Cancels with each pivot in turn, and says whether nothing is left.
  bool reduces_to_zero(const Matrix& matrix, const Rows<Number>& coefficients);
  /// Divides the row by the greatest common divisor of its entries, and returns that. It is not zero.
  Number remove_content();

  /// Those in these columns, or nothing if there are others.
  std::optional<std::vector<Number>> entries_in(const Columns& columns) &&;

 private:
  struct Entry {
    std::uint32_t column;
    Number value;
  };
  Number& touch(std::uint32_t column);
  void forget_zeros();

  const Settings* settings_;
  Number zero_;
  std::vector<Entry> entries_;         // all others are zero
  std::vector<std::uint32_t> places_;  // of each column's entry, counted from 1; or else 0
};

}  // namespace groebner::detail::engine
