#include "groebner/engine/f4/symbolic_preprocessing.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "groebner/engine/monomials/divisor_masks.hpp"
#include "groebner/engine/parallel.hpp"

namespace groebner::detail::engine {
namespace {

// Waking a thread costs about as much as this many look-ups.
constexpr std::size_t lookups_per_thread = 10'000;
constexpr std::size_t rows_per_task = 16;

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
        product_(packing_->words()) {}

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
    auto seen = static_cast<Id>(monomials_.size());
    for (std::size_t done = 0; done < rows_.size();) {
      done = multiply_out(done);
      for (; seen < monomials_.size(); ++seen) {
        if (const auto i = masks.first_divisor_of(monomials_[seen])) add_pivot(seen, reducers[*i]);
      }
    }
    pivot_of_.resize(monomials_.size(), no_id);
  }

  Matrix finish(std::size_t rows_to_reduce) && {
    std::vector<Id> order(monomials_.size());
    std::iota(order.begin(), order.end(), 0);
    order = monomials_.sorted(std::move(order), settings_->threads);
    std::ranges::stable_partition(order, [&](Id id) { return pivot_of_[id] != no_id; });
    std::vector<std::uint32_t> column_of(order.size());
    for (std::uint32_t c = 0; c < order.size(); ++c) column_of[order[c]] = c;
    for_rows(0, rows_.size(), entries_, [&](std::size_t r) {
      for (std::uint32_t& column : rows_[r].columns) column = column_of[column];
    });

    Matrix matrix;
    matrix.pivots.reserve(rows_.size() - rows_to_reduce);
    for (std::size_t r = 0; r < rows_to_reduce; ++r) matrix.rows.push_back(std::move(rows_[r]));
    for (const Id id : order) {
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
  [[nodiscard]] const Support& support(std::size_t row) const {
    return supports_->list[rows_[row].polynomial];
  }

  void for_rows(std::size_t first, std::size_t last, std::size_t entries, auto work) const {
    const auto threads = std::min<std::size_t>(settings_->threads, entries / lookups_per_thread);
    parallel_for(static_cast<unsigned>(threads), (last - first + rows_per_task - 1) / rows_per_task,
                 [&](std::size_t task) {
                   const std::size_t start = first + (task * rows_per_task);
                   for (std::size_t r = start; r < std::min(last, start + rows_per_task); ++r)
                     work(r);
                 });
  }

  // Nearly every product is in the table already. So threads share the look-ups of a batch of
  // rows, and the few new monomials are inserted afterwards. Returns the end of the batch.
  std::size_t multiply_out(std::size_t first) {
    const std::size_t wanted =
        settings_->threads == 1
            ? 0
            : std::min(entries_ / 2, 40 * lookups_per_thread * settings_->threads);
    std::size_t last = first;
    std::size_t entries = 0;
    while (last < rows_.size() && entries <= wanted) entries += support(last++).size();
    entries_ += entries;
    if (entries_ > settings_->max_entries) throw TooHard{};

    complete_.assign(last - first, 0);
    for_rows(first, last, entries, [&](std::size_t r) {
      rows_[r].columns.resize(support(r).size());
      complete_[r - first] =
          monomials_.find_products(factor(r), supports_->table, support(r), rows_[r].columns.data())
              ? 1
              : 0;
    });
    for (std::size_t r = first; r < last; ++r) {
      if (complete_[r - first] == 0) insert_missing(r);
    }
    return last;
  }

  void insert_missing(std::size_t row) {
    std::vector<std::uint32_t>& columns = rows_[row].columns;
    for (auto missing = columns.begin();
         (missing = std::find(missing, columns.end(), no_id)) != columns.end();) {
      const Id term = support(row)[static_cast<std::size_t>(missing - columns.begin())];
      packing_->multiply(factor(row), supports_->table[term], product_.data());
      *missing = monomials_.insert(product_.data());
    }
  }

  Supports* supports_;
  const Settings* settings_;
  const Packing* packing_;
  MonomialTable monomials_;
  std::vector<Row> rows_;      // those to be reduced, then the pivots
  std::vector<Word> factors_;  // the monomial that each row is multiplied by
  std::vector<Id> pivot_of_;   // for each monomial, its row
  std::size_t entries_ = 0;
  std::vector<std::uint8_t> complete_;
  std::vector<Word> product_;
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
