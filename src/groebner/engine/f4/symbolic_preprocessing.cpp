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
constexpr std::size_t lookups_per_divisor = 30;

DivisorMasks masks_of(const std::vector<std::uint32_t>& reducers, const Supports& supports) {
  std::vector<Id> leads;
  leads.reserve(reducers.size());
  for (const std::uint32_t g : reducers) leads.push_back(supports.lead(g));
  return {supports.table, std::move(leads)};
}

// The products that one thread found no column for. Aligned, so that threads share no cache line.
struct alignas(64) Missed {
  MonomialTable monomials;
  std::vector<Word> product;
  std::vector<Id*> entries = {};  // these hold numbers from `monomials` for now
  std::vector<Id> columns = {};   // what each such number is to become
};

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
    order = monomials_.sorted(std::move(order), settings_->threads);
    std::ranges::stable_partition(order, [&](Id id) { return pivot_of_[id] != no_id; });
    std::vector<std::uint32_t> column_of(order.size());
    for (std::uint32_t c = 0; c < order.size(); ++c) column_of[order[c]] = c;
    parallel_in_runs(threads_for(entries_), rows_.size(),
                     [&](std::size_t /*thread*/, std::size_t r) {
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

  [[nodiscard]] unsigned threads_for(std::size_t lookups) const {
    return static_cast<unsigned>(
        std::clamp<std::size_t>(lookups / lookups_per_thread, 1, settings_->threads));
  }

  // Gives a pivot to each monomial from `first` on that can have one.
  void add_pivots(Id first, const DivisorMasks& masks, const std::vector<std::uint32_t>& reducers) {
    found_.resize(monomials_.size() - first);
    parallel_in_runs(threads_for(found_.size() * lookups_per_divisor), found_.size(),
                     [&](std::size_t /*thread*/, std::size_t k) {
                       const auto i =
                           masks.first_divisor_of(monomials_[first + static_cast<Id>(k)]);
                       found_[k] = i ? reducers[*i] : no_id;
                     });
    for (Id k = 0; k < found_.size(); ++k) {
      if (found_[k] != no_id) add_pivot(first + k, found_[k]);
    }
  }

  // Finds the columns of a batch of rows, and returns its end. Most products are in the table
  // already, so threads only read it, and what they miss is entered afterwards.
  std::size_t multiply_out(std::size_t first) {
    const std::size_t wanted =
        settings_->threads == 1
            ? 0
            : std::min(entries_ / 2, 100 * lookups_per_thread * settings_->threads);
    std::size_t last = first;
    std::size_t entries = 0;
    while (last < rows_.size() && entries <= wanted) entries += support(last++).size();
    entries_ += entries;
    if (entries_ > settings_->max_entries) throw TooHard{};

    const unsigned threads = threads_for(entries);
    if (threads == 1 || last == first + 1) {
      for (std::size_t r = first; r < last; ++r) find_columns(r, monomials_, product_, [](Id&) {});
      return last;
    }
    std::vector<Missed> missed(threads, {MonomialTable(*packing_), product_});
    parallel_in_runs(threads, last - first, [&](std::size_t thread, std::size_t k) {
      Missed& own = missed[thread];
      find_columns(first + k, own.monomials, own.product,
                   [&](Id& entry) { own.entries.push_back(&entry); });
    });
    for (Missed& own : missed) {
      for (Id id = 0; id < own.monomials.size(); ++id)
        own.columns.push_back(monomials_.insert(own.monomials[id]));
    }
    parallel_for(threads, threads, [&](std::size_t thread) {
      for (Id* entry : missed[thread].entries) *entry = missed[thread].columns[*entry];
    });
    return last;
  }

  // A product that the matrix lacks is numbered in `others`, and `note` gets its entry.
  void find_columns(std::size_t row, MonomialTable& others, std::vector<Word>& product, auto note) {
    std::vector<std::uint32_t>& columns = rows_[row].columns;
    columns.resize(support(row).size());
    if (monomials_.find_products(factor(row), supports_->table, support(row), columns.data()))
      return;
    for (auto missing = columns.begin();
         (missing = std::find(missing, columns.end(), no_id)) != columns.end();) {
      const Id term = support(row)[static_cast<std::size_t>(missing - columns.begin())];
      packing_->multiply(factor(row), supports_->table[term], product.data());
      note(*missing = others.insert(product.data()));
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
  std::vector<std::uint32_t> found_;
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
