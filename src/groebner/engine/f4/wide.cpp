#include "groebner/engine/f4/wide.hpp"

#include <algorithm>
#include <deque>
#include <ranges>
#include <string>
#include <utility>

#include "groebner/algebra/gmp.hpp"
#include "groebner/algebra/stop.hpp"
#include "groebner/engine/f4/frame.hpp"
#include "groebner/engine/f4/interreduction.hpp"
#include "groebner/engine/f4/whole_rows.hpp"

namespace groebner::detail::engine {
namespace {

struct WideRow {
  std::vector<std::uint32_t> columns;
  std::vector<Integer> values;
};

// Reduces rows by the pivots of a matrix, and by the rows that it has been given since.
class WideReducer {
 public:
  WideReducer(const Matrix& matrix, const Rows<Integer>& coefficients, const Integer& prime,
              const Settings& settings)
      : prime_(&prime), settings_(&settings), sums_(matrix.columns()), pivots_(matrix.columns()) {
    for (const auto& [polynomial, columns] : matrix.pivots)
      add_pivot(columns, coefficients[polynomial]);
  }

  void add_pivot(const std::vector<std::uint32_t>& columns, const std::vector<Integer>& values) {
    pivots_[columns.front()] = {&columns, &values};
  }

  // Of the terms from `first` on. A sum is taken modulo the prime only when its turn comes.
  WideRow remainder(const std::vector<std::uint32_t>& columns, const std::vector<Integer>& values,
                    std::size_t first) {
    announce(sums_.size() / 16, *settings_);
    for (std::size_t k = first; k < columns.size(); ++k) sums_[columns[k]] = values[k];
    WideRow left;
    for (std::uint32_t c = 0; c < sums_.size(); ++c) {
      Integer& sum = sums_[c];
      if (!sum.is_zero()) sum %= *prime_;
      if (sum.is_zero()) continue;
      if (pivots_[c].columns != nullptr) {
        subtract_tail(sum, pivots_[c]);
      } else {
        left.columns.push_back(c);
        left.values.push_back(sum);
      }
      sum = 0;
    }
    return left;
  }

 private:
  struct Pivot {
    const std::vector<std::uint32_t>* columns = nullptr;
    const std::vector<Integer>* values = nullptr;
  };

  void subtract_tail(const Integer& factor, const Pivot& pivot) {
    stop_if_asked(1 + (pivot.values->size() / 8));
    announce(pivot.values->size() / 4, *settings_);
    for (std::size_t k = 1; k < pivot.values->size(); ++k)
      subtract_product(sums_[(*pivot.columns)[k]], factor, (*pivot.values)[k]);
  }

  const Integer* prime_;
  const Settings* settings_;
  std::vector<Integer> sums_;
  std::vector<Pivot> pivots_;
};

class WideRun {
 public:
  WideRun(Supports& supports, PairSet& pairs, Rows<Integer> generators, const Integer& prime,
          const Settings& settings)
      : supports_(&supports),
        pairs_(&pairs),
        coefficients_(std::move(generators)),
        prime_(&prime),
        settings_(&settings) {}

  void step(const std::vector<PairSet::Pair>& selected) {
    if (settings_->progress)
      settings_->progress(std::to_string(selected.size() + pairs_->size()) + " pairs to go");
    const Matrix matrix =
        symbolic_preprocessing(halves_of(selected, *supports_),
                               shortest_first(pairs_->basis(), *supports_), *supports_, *settings_);
    for (WideRow& row : echelon_form(matrix)) {
      append_monomials(row, matrix, supports_->list.emplace_back());
      coefficients_.push_back(std::move(row.values));
      pairs_->update(static_cast<std::uint32_t>(coefficients_.size() - 1));
    }
  }

  Exact reduced_basis(Supports& supports) const {
    const Matrix matrix = matrix_of_tails(supports, pairs_->basis(), *settings_);
    WideReducer reducer(matrix, coefficients_, *prime_, *settings_);
    std::vector<Support> reduced;
    Rows<Rational> values(matrix.rows.size(), {1});
    for (const auto& [polynomial, columns] : matrix.rows) {
      const WideRow tail = reducer.remainder(columns, coefficients_[polynomial], 1);
      for (const Integer& c : tail.values) values[reduced.size()].emplace_back(nearest_to_zero(c));
      append_monomials(tail, matrix, reduced.emplace_back(1, supports.lead(polynomial)));
    }
    return {unpack(supports.table, std::move(reduced)), std::move(values)};
  }

 private:
  static void append_monomials(const WideRow& row, const Matrix& matrix, Support& support) {
    for (const std::uint32_t c : row.columns)
      support.push_back(matrix.free[c - matrix.pivots.size()]);
  }

  [[nodiscard]] Integer nearest_to_zero(const Integer& c) const {
    if (2 * abs(c) < *prime_) return c;
    return c < 0 ? c + *prime_ : c - *prime_;
  }

  // Reduced, largest leading monomial first.
  [[nodiscard]] std::deque<WideRow> echelon_form(const Matrix& matrix) const {
    WideReducer reducer(matrix, coefficients_, *prime_, *settings_);
    std::deque<WideRow> found;
    for (const auto& [polynomial, columns] : matrix.rows) {
      if (found.size() == pairs_->most_to_come()) break;
      WideRow row = reducer.remainder(columns, coefficients_[polynomial], 0);
      if (row.columns.empty()) continue;
      const Integer inverse = inverse_modulo(row.values.front(), *prime_);
      for (Integer& value : row.values) value = value * inverse % *prime_;
      found.push_back(std::move(row));
      reducer.add_pivot(found.back().columns, found.back().values);
    }
    std::ranges::sort(found, {}, [](const WideRow& row) { return row.columns.front(); });
    for (WideRow& row : std::views::reverse(found)) {
      WideRow tail = reducer.remainder(row.columns, row.values, 1);
      tail.columns.insert(tail.columns.begin(), row.columns.front());
      tail.values.insert(tail.values.begin(), 1);
      row = std::move(tail);
      reducer.add_pivot(row.columns, row.values);
    }
    return found;
  }

  Supports* supports_;
  PairSet* pairs_;
  Rows<Integer> coefficients_;
  const Integer* prime_;
  const Settings* settings_;
};

}  // namespace

Exact wide_f4(const Exact& generators, const MonomialOrder& order, const Integer& prime,
              const Settings& settings) {
  return run_f4(generators.shape, order, settings, [&](Supports& supports, PairSet& pairs) {
    return WideRun(supports, pairs, without_denominators(generators.coefficients), prime, settings);
  });
}

}  // namespace groebner::detail::engine
