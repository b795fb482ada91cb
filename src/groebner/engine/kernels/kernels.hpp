/// @file
/// The two loops in which the engine spends its time, for each instruction set.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "groebner/engine/kernels/modulus.hpp"

namespace groebner::detail::engine {

/// How many rows are reduced at once.
inline constexpr std::size_t lanes = 16;

/// One column of a block of rows. The sums are not reduced, but stay below Modulus::ceiling.
struct alignas(64) Lanes {
  std::array<std::uint64_t, lanes> sum;
};

/// A row of a sparse matrix.
struct SparseRow {
  const std::uint32_t* columns;
  const Coefficient* coefficients;
  std::size_t size;

  /// Without its first entry.
  [[nodiscard]] SparseRow tail() const { return {columns + 1, coefficients + 1, size - 1}; }
};

/// Dense rows are padded with zeros to a multiple of this.
inline constexpr std::size_t tile = 64;

/// A multiple of a dense row.
struct Multiple {
  Coefficient factor;
  const Coefficient* row;
};

struct Kernels {
  const char* name;

  /// Adds `factors[k]` times `row` to lane k of `block`. The factors are reduced.
  void (*add_row)(Lanes* block, const SparseRow& row, const Lanes& factors, const Modulus& modulus);

  /// For each c from `first` up to `last`, clears column c of `block` with the monic row
  /// `pivots[c]`, or reduces its sums if it has no pivot.
  void (*eliminate)(Lanes* block, std::span<const SparseRow> pivots, std::size_t first,
                    std::size_t last, const Modulus& modulus);

  /// Adds the multiples to the dense row `target`, in the tiles from `first` up to `width`.
  void (*add_multiples)(Coefficient* target, std::span<const Multiple> multiples, std::size_t first,
                        std::size_t width, const Modulus& modulus);
};

/// Those that this processor can run, fastest first. The last is the portable one.
const std::vector<Kernels>& available_kernels();

/// The fastest, unless a benchmark has set another before any work began.
const Kernels*& default_kernels();

Kernels portable_kernels();
Kernels avx2_kernels();
Kernels avx512_kernels();

}  // namespace groebner::detail::engine
