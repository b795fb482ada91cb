#include "groebner/engine/f4/block.hpp"

#include <algorithm>
#include <utility>

#include "groebner/algebra/stop.hpp"
#include "groebner/engine/parallel.hpp"

namespace groebner::detail::engine {
namespace {

constexpr std::size_t columns_between_stops = 128;

std::vector<SparseRow> fill(const std::vector<Row>& rows, const Rows<Coefficient>& coefficients) {
  std::vector<SparseRow> filled;
  filled.reserve(rows.size());
  for (const auto& [polynomial, columns] : rows) {
    filled.push_back({columns.data(), coefficients[polynomial].data(), columns.size()});
  }
  return filled;
}

}  // namespace

FilledMatrix::FilledMatrix(const Matrix& matrix, const Rows<Coefficient>& coefficients,
                           const Arithmetic& arithmetic, std::size_t most_rank)
    : pivots(fill(matrix.pivots, coefficients)),
      rows(fill(matrix.rows, coefficients)),
      free_columns(matrix.free.size()),
      arithmetic(arithmetic),
      most_rank(std::min({most_rank, rows.size(), free_columns})) {}

Block::Block(const FilledMatrix& matrix)
    : matrix_(&matrix), columns_(matrix.pivots.size() + matrix.free_columns) {}

void Block::add(std::size_t lane, const SparseRow& row, Coefficient factor) {
  const std::uint64_t ceiling = matrix_->arithmetic.modulus.ceiling;
  for (std::size_t k = 0; k < row.size; ++k) {
    std::uint64_t& sum = columns_[row.columns[k]].sum[lane];
    sum += std::uint64_t{factor} * row.coefficients[k];
    sum = std::min(sum, sum - ceiling);
  }
}

void Block::add(const SparseRow& row, const Lanes& factors) {
  stop_if_asked();
  matrix_->arithmetic.kernels->add_row(columns_.data(), row, factors, matrix_->arithmetic.modulus);
}

std::vector<DenseRow> Block::take_remainders(std::size_t count, const std::atomic<bool>* enough) {
  const auto& [modulus, kernels] = matrix_->arithmetic;
  for (std::size_t first = 0; first < columns_.size(); first += columns_between_stops) {
    stop_if_asked();
    if (enough != nullptr && *enough) return {};
    const std::size_t last = std::min(first + columns_between_stops, columns_.size());
    kernels->eliminate(columns_.data(), matrix_->pivots, first, last, modulus);
  }
  std::vector<DenseRow> remainders(count);
  for (DenseRow& row : remainders) row = zero_row(matrix_->free_columns);
  Lanes* const free = columns_.data() + matrix_->pivots.size();
  for (std::size_t start = 0; start < matrix_->free_columns;
       start += tile) {  // a tile stays in cache
    const std::size_t end = std::min(start + tile, matrix_->free_columns);
    for (std::size_t lane = 0; lane < count; ++lane) {
      Coefficient* remainder = remainders[lane].data();
      for (std::size_t c = start; c < end; ++c)
        remainder[c] = static_cast<Coefficient>(free[c].sum[lane]);
    }
    std::fill(free + start, free + end, Lanes{});
  }
  return remainders;
}

std::vector<std::uint32_t> append_terms(const DenseRow& row, const Matrix& matrix, Support& support,
                                        std::vector<Coefficient>& coefficients) {
  std::vector<std::uint32_t> columns(matrix.free.size() + 1);
  std::size_t count = 0;
  for (std::uint32_t c = 0; c < matrix.free.size(); ++c) {  // with no branch to mispredict
    columns[count] = c;
    count += row[c] != 0 ? 1U : 0U;
  }
  columns.resize(count);
  support.reserve(support.size() + count);
  coefficients.reserve(coefficients.size() + count);
  for (const std::uint32_t c : columns) {
    support.push_back(matrix.free[c]);
    coefficients.push_back(row[c]);
  }
  return columns;
}

void for_each_remainder(const FilledMatrix& matrix, std::size_t count, unsigned threads,
                        const std::function<void(Block&, std::size_t, std::size_t)>& load,
                        const std::function<void(std::size_t, DenseRow)>& use) {
  const std::size_t workers = std::min<std::size_t>(threads, (count + lanes - 1) / lanes);
  parallel_for(threads, workers, [&](std::size_t worker) {
    Block block(matrix);
    for (std::size_t first = worker * lanes; first < count; first += workers * lanes) {
      const std::size_t used = std::min(lanes, count - first);
      for (std::size_t lane = 0; lane < used; ++lane) load(block, lane, first + lane);
      std::vector<DenseRow> remainders = block.take_remainders(used);
      for (std::size_t lane = 0; lane < used; ++lane)
        use(first + lane, std::move(remainders[lane]));
    }
  });
}

}  // namespace groebner::detail::engine
