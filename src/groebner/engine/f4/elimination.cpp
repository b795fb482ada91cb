#include "groebner/engine/f4/elimination.hpp"

#include <algorithm>
#include <atomic>
#include <map>
#include <mutex>
#include <random>
#include <shared_mutex>
#include <utility>

#include "groebner/algebra/stop.hpp"
#include "groebner/engine/parallel.hpp"

namespace groebner::detail::engine {
namespace {

constexpr std::size_t entries_per_thread = 50'000;

std::size_t entries_of(const std::vector<SparseRow>& rows) {
  std::size_t entries = 0;
  for (const SparseRow& row : rows) entries += row.size;
  return entries;
}

std::size_t entries_of(const FilledMatrix& matrix) {
  return entries_of(matrix.pivots) + entries_of(matrix.rows);
}

unsigned worthwhile_threads(const FilledMatrix& matrix, unsigned threads) {
  const std::size_t blocks = (matrix.rows.size() + lanes - 1) / lanes;
  return entries_of(matrix) > entries_per_thread
             ? static_cast<unsigned>(std::min<std::size_t>(threads, blocks))
             : 1;
}

// Threads reduce blocks side by side, by the pivots and by the rows found so far. The remainders
// enter the echelon form in the order of the blocks, so timing has no effect on what is found.
// Once enough is found, the blocks under way are dropped at once: nobody should wait for them.
class Pipeline {
 public:
  // Fills block b, and says how many lanes it used; none if there is no such block.
  using Load =
      std::function<std::size_t(Block& block, std::size_t b, const std::atomic<bool>& enough)>;
  // Hears whether each lane in turn gave a new row, and says whether more are wanted.
  using Judge = std::function<bool(bool is_new)>;

  Pipeline(const FilledMatrix& matrix, Load load, Judge judge)
      : matrix_(&matrix),
        load_(std::move(load)),
        judge_(std::move(judge)),
        echelon_(matrix.arithmetic) {}

  std::vector<DenseRow> run(unsigned threads) && {
    threads = worthwhile_threads(*matrix_, threads);
    parallel_for(threads, threads, [&](std::size_t /*worker*/) { work(); });
    return std::move(echelon_).reduced_form(threads);
  }

 private:
  struct Remainders {
    std::vector<DenseRow> rows;  // empty where zero
    std::size_t known = 0;       // the rank when they were reduced
  };

  void work() try {
    Block block(*matrix_);
    const std::size_t steps_per_block = WorkLimit::is_set() ? entries_of(*matrix_) / 32 : 0;
    while (!enough_) {
      stop_if_asked(steps_per_block);
      const std::size_t b = next_block_++;
      const std::size_t used = load_(block, b, enough_);
      if (used == 0) return;
      deliver(b, reduced(block.take_remainders(used, &enough_)));
    }
  } catch (...) {
    enough_ = true;  // or the others would wait for this block for ever
    throw;
  }

  Remainders reduced(std::vector<DenseRow> rows) {
    const std::shared_lock lock(mutex_);
    for (DenseRow& row : rows) {
      echelon_.reduce(row);
      if (lead_of(row) == row.size()) row.clear();
    }
    return {std::move(rows), echelon_.rank()};
  }

  void deliver(std::size_t b, Remainders remainders) {
    const std::scoped_lock lock(mutex_);
    waiting_.emplace(b, std::move(remainders));
    for (; waiting_.contains(next_to_enter_); ++next_to_enter_) {
      Remainders due = std::move(waiting_.extract(next_to_enter_).mapped());
      for (DenseRow& row : due.rows) {
        if (!enough_) enter(std::move(row), due.known);
      }
    }
  }

  void enter(DenseRow row, std::size_t known) {
    if (!row.empty()) echelon_.reduce(row, known);
    const bool is_new = lead_of(row) < row.size();
    if (is_new) echelon_.insert(std::move(row));
    if (!judge_(is_new) || echelon_.rank() >= matrix_->most_rank) enough_ = true;
  }

  const FilledMatrix* matrix_;
  Load load_;
  Judge judge_;
  std::atomic<bool> enough_ = false;
  std::atomic<std::size_t> next_block_ = 0;
  std::shared_mutex mutex_;  // guards what follows
  Echelon echelon_;
  std::map<std::size_t, Remainders> waiting_;
  std::size_t next_to_enter_ = 0;
};

}  // namespace

Elimination eliminate(const FilledMatrix& matrix, unsigned threads) {
  const auto load = [&](Block& block, std::size_t b, const std::atomic<bool>& /*enough*/) {
    std::size_t used = 0;
    for (std::size_t r = b * lanes; used < lanes && r < matrix.rows.size(); ++r)
      block.add(used++, matrix.rows[r]);
    return used;
  };
  std::vector<std::size_t> useful;
  const auto judge = [&useful, row = std::size_t{0}](bool is_new) mutable {
    if (is_new) useful.push_back(row);
    ++row;
    return true;
  };
  std::vector<DenseRow> rows = Pipeline(matrix, load, judge).run(threads);
  return {std::move(rows), std::move(useful)};
}

// While the rows found span a subspace of codimension d, a uniform combination falls in it with
// probability p^-d. So t in a row do so, for some d ≥ 1, with probability below 2 p^-t.
Elimination eliminate_by_chance(const FilledMatrix& matrix, unsigned threads, std::uint64_t seed) {
  const std::uint64_t p = matrix.arithmetic.modulus.p;
  const auto load = [&](Block& block, std::size_t b, const std::atomic<bool>& enough) {
    std::mt19937_64 random(seed + b);
    std::uniform_int_distribution<std::uint64_t> uniform(0, p - 1);
    for (const SparseRow& row : matrix.rows) {
      if (enough) break;
      Lanes factors{};
      std::ranges::generate(factors.sum, [&] { return uniform(random); });
      block.add(row, factors);
    }
    return lanes;
  };
  const auto judge = [needed = confirmations_needed(p),
                      failures = std::size_t{0}](bool is_new) mutable {
    failures = is_new ? 0 : failures + 1;
    return failures < needed;
  };
  return {Pipeline(matrix, load, judge).run(threads), {}};
}

// A combination of sparse rows is dense: it meets every pivot, and every row found before it.
bool gains_by_chance(const FilledMatrix& matrix) {
  const bool is_sparse = 16 * entries_of(matrix.rows) < matrix.rows.size() * matrix.free_columns;
  return !is_sparse &&
         matrix.rows.size() > (4 * lanes) + confirmations_needed(matrix.arithmetic.modulus.p) &&
         entries_of(matrix) > 100'000;
}

std::uint64_t steps_to_eliminate(const FilledMatrix& matrix) {
  const std::uint64_t rows = matrix.rows.size();
  const std::uint64_t blocks = (rows + lanes - 1) / lanes;
  return (blocks * ((entries_of(matrix) / 32) + (matrix.pivots.size() / 8))) +
         (rows * matrix.free_columns / 32);
}

void reduce_tails(const FilledMatrix& matrix, unsigned threads,
                  const std::function<void(std::size_t, DenseRow)>& use) {
  const auto load = [&](Block& block, std::size_t lane, std::size_t i) {
    block.add(lane, matrix.rows[i].tail());
  };
  for_each_remainder(matrix, matrix.rows.size(), worthwhile_threads(matrix, threads), load, use);
}

std::size_t confirmations_needed(std::uint64_t p) {
  std::size_t t = 0;
  for (__uint128_t power = 1; (power >> 65U) == 0; power *= p) ++t;
  return t;
}

}  // namespace groebner::detail::engine
