#include "groebner/engine/lines/plan.hpp"

#include <algorithm>
#include <numeric>
#include <ranges>
#include <utility>

#include "groebner/algebra/stop.hpp"

namespace groebner::detail::engine {
namespace {

// Repeats the eliminations of F4 a row at a time, and writes down what it subtracts.
class Planner {
 public:
  Planner(const Rows<Coefficient>& generators, const Modulus& modulus)
      : generators_(&generators), modulus_(modulus), entry_of_(generators.size()) {
    std::iota(entry_of_.begin(), entry_of_.end(), 0);
  }

  // First to a triangle and then back up, since the inverse of a matrix has far longer numbers.
  void follow(const Matrix& matrix) {
    start(matrix);
    for (const Row& row : matrix.rows) {
      const Use found = reduced(use_of(row), false);
      reducers_[found.columns->front()] = found;
    }
    std::vector<std::size_t> found;
    for (std::size_t c = matrix.columns(); c-- > matrix.pivots.size();) {
      if (reducers_[c].columns == nullptr) continue;
      reducers_[c] = reduced(reducers_[c], true);
      found.push_back(reducers_[c].entry);
    }
    entry_of_.insert(entry_of_.end(), found.rbegin(), found.rend());
  }

  Plan finish(const Matrix& interreduction) && {
    start(interreduction);
    for (const Row& row : interreduction.rows)
      plan_.basis.push_back(reduced(use_of(row), true).entry);
    for (const std::size_t entry : plan_.basis) need(entry);
    for (const Line& line : std::views::reverse(plan_.lines)) {
      if (!line.is_needed) continue;
      for (const Use& use : line.uses) need(use.entry);
    }
    return std::move(plan_);
  }

 private:
  [[nodiscard]] Use use_of(const Row& row) const {
    return {entry_of_[row.polynomial], &row.columns};
  }

  void need(std::size_t entry) {
    if (entry >= generators_->size()) plan_.lines[entry - generators_->size()].is_needed = true;
  }

  void start(const Matrix& matrix) {
    matrix_ = &matrix;
    sums_.assign(matrix.columns(), 0);
    reducers_.assign(matrix.columns(), {});
    for (std::size_t c = 0; c < matrix.pivots.size(); ++c) reducers_[c] = use_of(matrix.pivots[c]);
  }

  void add(Line& line, const Use& use, Coefficient factor) {
    const std::vector<Coefficient>& values =
        use.entry < generators_->size() ? (*generators_)[use.entry]
                                        : plan_.lines[use.entry - generators_->size()].coefficients;
    stop_if_asked(values.size() / 4);
    for (std::size_t k = 0; k < values.size(); ++k) {
      std::uint64_t& sum = sums_[(*use.columns)[k]];
      sum += std::uint64_t{factor} * values[k];
      sum = std::min(sum, sum - modulus_.ceiling);
    }
    line.uses.push_back(use);
    line.factors.push_back(factor);
  }

  // A row of a trace never comes to zero. One that keeps its lead is a whole entry, and monic.
  Use reduced(const Use row, bool keeps_lead) {
    Line line{matrix_};
    add(line, row, 1);
    for (std::uint32_t c = 0; c < sums_.size(); ++c) {
      if (sums_[c] == 0) continue;
      const auto value = static_cast<Coefficient>(sums_[c] % modulus_.p);
      if (value != 0 && reducers_[c].columns != nullptr && (!keeps_lead || !line.columns.empty())) {
        add(line, reducers_[c], modulus_.negate(value));
      } else if (value != 0) {
        line.columns.push_back(c);
        line.coefficients.push_back(value);
      }
      sums_[c] = 0;
    }
    if (keeps_lead && line.uses.size() == 1) return row;
    const Coefficient inverse = modulus_.invert(line.coefficients.front());
    for (auto* values : {&line.factors, &line.coefficients}) {
      for (Coefficient& value : *values) value = modulus_.multiply(value, inverse);
    }
    const std::size_t entry = generators_->size() + plan_.lines.size();
    return {entry, &plan_.lines.emplace_back(std::move(line)).columns};
  }

  const Rows<Coefficient>* generators_;
  Modulus modulus_;
  std::vector<std::size_t> entry_of_;  // each polynomial of the run
  Plan plan_;
  const Matrix* matrix_ = nullptr;
  std::vector<std::uint64_t> sums_;
  std::vector<Use> reducers_;  // by their first column
};

}  // namespace

Monomial Line::monomial(std::uint32_t column, std::size_t variable_count) const {
  std::vector<Exponent> exponents = matrix->names[column].exponents();
  exponents.resize(variable_count);
  return Monomial(std::move(exponents));
}

Plan plan_of(const Trace& trace, const Rows<Coefficient>& generators, const Modulus& modulus) {
  Planner planner(generators, modulus);
  for (const TraceStep& step : trace.steps) planner.follow(step.matrix);
  return std::move(planner).finish(trace.interreduction.matrix);
}

}  // namespace groebner::detail::engine
