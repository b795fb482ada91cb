#include "groebner/engine/f4/symbolic_preprocessing.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

#include "groebner/algebra/stop.hpp"
#include "groebner/engine/f4/products.hpp"
#include "groebner/engine/monomials/divisor_masks.hpp"
#include "groebner/engine/monomials/sorting.hpp"
#include "groebner/engine/parallel.hpp"

namespace groebner::detail::engine {
namespace {

constexpr std::size_t lookups_per_divisor = 30;
constexpr std::size_t batch_per_thread = 1'000'000;

DivisorMasks masks_of(const std::vector<std::uint32_t>& reducers, const Supports& supports) {
  std::vector<Id> leads;
  leads.reserve(reducers.size());
  for (const std::uint32_t g : reducers) leads.push_back(supports.lead(g));
  return {supports.table, std::move(leads)};
}

// Until the end, a column is known by its monomial's number in a table of this matrix's own.
class Builder {
 public:
  Builder(Supports& supports, const Settings& settings)
      : supports_(&supports),
        settings_(&settings),
        packing_(&supports.table.packing()),
        monomials_(*packing_),
        products_(supports, monomials_) {}

  void add_row(const Word* lead, std::uint32_t polynomial) {
    factors_.resize(factors_.size() + packing_->words());
    packing_->divide(lead, supports_->table[supports_->lead(polynomial)], factor(rows_.size()));
    rows_.push_back({polynomial, {}});
  }

  void add_pivot(Id column, std::uint32_t polynomial) {
    pivot_of_.resize(monomials_.size(), no_id);
    pivot_of_[column] = static_cast<Id>(rows_.size());
    add_row(monomials_[column], polynomial);
  }

  void add_pivot(const Shifted& pivot) {
    add_pivot(monomials_.insert(supports_->table[pivot.lead]), pivot.polynomial);
  }

  void close_under(const std::vector<std::uint32_t>& reducers) {
    const DivisorMasks masks = masks_of(reducers, *supports_);
    for (std::size_t done = 0; done < rows_.size();) {
      const auto seen = static_cast<Id>(monomials_.size());
      done = multiply_out(done);
      add_pivots(seen, masks, reducers);
    }
    pivot_of_.resize(monomials_.size(), no_id);
  }

  Matrix finish(std::size_t rows_to_reduce) && {
    std::vector<Id> order(monomials_.size());
    std::iota(order.begin(), order.end(), 0);
    order = sorted(std::move(order), monomials_, settings_->threads);
    std::ranges::stable_partition(order, [&](Id id) { return pivot_of_[id] != no_id; });
    std::vector<std::uint32_t> column_of(order.size());
    for (std::uint32_t c = 0; c < order.size(); ++c) column_of[order[c]] = c;
    parallel_in_runs(threads_for(entries_, settings_->threads), rows_.size(),
                     [&](std::size_t /*thread*/, std::size_t r) {
                       for (std::uint32_t& column : rows_[r].columns) column = column_of[column];
                     });

    Matrix matrix;
    matrix.pivots.reserve(rows_.size() - rows_to_reduce);
    for (std::size_t r = 0; r < rows_to_reduce; ++r) matrix.rows.push_back(std::move(rows_[r]));
    for (const Id id : order) {
      if (settings_->names_columns) matrix.names.push_back(packing_->unpack(monomials_[id]));
      if (pivot_of_[id] != no_id) {
        matrix.pivots.push_back(std::move(rows_[pivot_of_[id]]));
      } else {
        matrix.free.push_back(supports_->table.insert(monomials_[id]));
      }
    }
    return matrix;
  }

 private:
  Word* factor(std::size_t row) { return &factors_[row * packing_->words()]; }

  // Gives a pivot to each monomial from `first` on that can have one.
  void add_pivots(Id first, const DivisorMasks& masks, const std::vector<std::uint32_t>& reducers) {
    divisors_.resize(monomials_.size() - first);
    const auto search = [&](std::size_t /*thread*/, std::size_t k) {
      divisors_[k] = masks.first_divisor_of(monomials_[first + static_cast<Id>(k)]);
    };
    parallel_in_runs(threads_for(divisors_.size() * lookups_per_divisor, settings_->threads),
                     divisors_.size(), search);
    for (Id k = 0; k < divisors_.size(); ++k) {
      if (const auto i = divisors_[k]) add_pivot(first + k, reducers[*i]);
    }
  }

  // Finds the columns of a batch of rows, and returns its end. The batches grow with the table,
  // which then lacks few of their products.
  std::size_t multiply_out(std::size_t first) {
    const unsigned threads = settings_->threads;
    const std::size_t wanted =
        threads == 1 ? 0 : std::min(entries_ / 2, batch_per_thread * threads);
    std::size_t last = first;
    std::size_t entries = 0;
    while (last < rows_.size() && entries <= wanted)
      entries += supports_->list[rows_[last++].polynomial].size();
    entries_ += entries;
    stop_if_asked(entries / 4);
    announce((last - first) + (entries / 4), *settings_);
    products_.find(std::span(rows_).subspan(first, last - first), factor(first),
                   threads_for(entries, threads));
    return last;
  }

  Supports* supports_;
  const Settings* settings_;
  const Packing* packing_;
  MonomialTable monomials_;
  Products products_;
  std::vector<Row> rows_;      // those to be reduced, then the pivots
  std::vector<Word> factors_;  // the monomial that each row is multiplied by
  std::vector<Id> pivot_of_;   // for each monomial, its row
  std::size_t entries_ = 0;
  std::vector<std::optional<std::size_t>> divisors_;  // keeps its room between batches
};

}  // namespace

Matrix symbolic_preprocessing(const Selection& selection,
                              const std::vector<std::uint32_t>& reducers, Supports& supports,
                              const Settings& settings) {
  Builder builder(supports, settings);
  for (const auto& [lead, polynomial] : selection.rows)
    builder.add_row(supports.table[lead], polynomial);
  for (const Shifted& pivot : selection.pivots) builder.add_pivot(pivot);
  builder.close_under(reducers);
  return std::move(builder).finish(selection.rows.size());
}

}  // namespace groebner::detail::engine
