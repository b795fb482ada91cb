#include "groebner/engine/f4/echelon.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "groebner/algebra/stop.hpp"
#include "groebner/engine/parallel.hpp"

namespace groebner::detail::engine {
namespace {

constexpr std::size_t panel = 16;
constexpr std::size_t products_per_thread = 2'000'000;

}  // namespace

DenseRow zero_row(std::size_t width) { return DenseRow((width + tile - 1) / tile * tile); }

std::size_t lead_of(const DenseRow& row) {
  static constexpr std::array<Coefficient, tile> zeros{};
  std::size_t c = 0;
  while (c < row.size() && std::equal(zeros.begin(), zeros.end(), &row[c])) c += tile;
  while (c < row.size() && row[c] == 0) ++c;
  return c;
}

void Echelon::reduce(DenseRow& row, std::size_t known) const {
  for (std::size_t first = known / panel * panel; first < rank(); first += panel) {
    subtract(row, first, std::min(first + panel, rank()));
  }
}

void Echelon::insert(DenseRow row) {
  const Modulus& modulus = arithmetic_.modulus;
  const std::size_t lead = lead_of(row);
  // Adding (c − 1) times the row to itself scales it by c.
  const Coefficient inverse = modulus.invert(row[lead]);
  if (inverse != 1) arithmetic_.add(row, std::array{Multiple{inverse - 1, row.data()}}, lead);
  const std::size_t position = rank();
  rows_.push_back(std::move(row));
  leads_.push_back(lead);
  for (std::size_t i = position / panel * panel; i < position; ++i)
    subtract(rows_[i], position, position + 1);
}

std::vector<DenseRow> Echelon::reduced_form(unsigned threads) && {
  for (std::size_t end = rank() / panel * panel; end > 0; end -= panel) {
    const bool is_large = panel * (rank() - end) * rows_.front().size() > products_per_thread;
    parallel_for(is_large ? threads : 1, panel,
                 [&](std::size_t i) { subtract(rows_[end - 1 - i], end, rank()); });
  }
  std::vector<std::size_t> order(rank());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](std::size_t i) { return leads_[i]; });
  std::vector<DenseRow> sorted;
  sorted.reserve(rank());
  for (const std::size_t i : order) sorted.push_back(std::move(rows_[i]));
  return sorted;
}

// The rows from `first` to `last` must be fully reduced among themselves.
void Echelon::subtract(DenseRow& row, std::size_t first, std::size_t last) const {
  stop_if_asked();
  std::vector<Multiple> multiples;
  multiples.reserve(last - first);
  std::size_t start = row.size();
  for (std::size_t i = first; i < last; ++i) {
    if (row[leads_[i]] == 0) continue;
    multiples.push_back({arithmetic_.modulus.negate(row[leads_[i]]), rows_[i].data()});
    start = std::min(start, leads_[i]);
  }
  arithmetic_.add(row, multiples, start);
}

}  // namespace groebner::detail::engine
