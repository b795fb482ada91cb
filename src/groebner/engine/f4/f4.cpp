#include "groebner/engine/f4/f4.hpp"

#include <algorithm>
#include <random>
#include <string>
#include <utility>

#include "groebner/engine/f4/elimination.hpp"
#include "groebner/engine/f4/frame.hpp"
#include "groebner/engine/f4/interreduction.hpp"
#include "groebner/engine/parallel.hpp"

namespace groebner::detail::engine {
namespace {

constexpr std::size_t columns_worth_sharing = 2000;

class Run {
 public:
  Run(Supports& supports, PairSet& pairs, Rows<Coefficient> generators, const Modulus& modulus,
      const Settings& settings, Trace* trace)
      : settings_(&settings),
        arithmetic_{modulus, settings.kernels},
        trace_(trace),
        random_(settings.seed),
        supports_(&supports),
        coefficients_(std::move(generators)),
        pairs_(&pairs) {
    if (trace_ == nullptr) return;
    trace_->steps.clear();  // of a run with too narrow a packing
    if (trace_->witness) trace_->witness->polynomials.resize(coefficients_.size());
  }

  ModularBasis reduced_basis(Supports& supports) const {
    return {interreduce(supports, coefficients_, pairs_->basis(), arithmetic_, *settings_, trace_),
            used_chance_};
  }

  void step(const std::vector<PairSet::Pair>& selected) {
    const PairSet::Degree degree = selected.front().degree;
    Matrix matrix =
        symbolic_preprocessing(halves_of(selected, *supports_),
                               shortest_first(pairs_->basis(), *supports_), *supports_, *settings_);
    // Neighbours in this order meet the same pivots, so they should share a block.
    std::ranges::stable_sort(matrix.rows, {}, [](const Row& row) { return row.columns.front(); });
    report(degree, selected.size(), matrix);

    Elimination found = echelon_form(matrix);
    const std::size_t first = supports_->list.size();
    const unsigned threads = matrix.columns() > columns_worth_sharing ? settings_->threads : 1;
    auto outcomes = append(std::move(found.rows), matrix, threads);
    if (trace_ != nullptr && trace_->witness) hear(*trace_->witness, matrix, outcomes);
    announce((supports_->list.size() - first) * (supports_->list.size() + pairs_->size()) / 4,
             *settings_);
    const auto update_pairs = [&] {  // largest first, so that a divisor retires its multiples
      for (std::size_t g = first; g < supports_->list.size(); ++g)
        pairs_->update(static_cast<std::uint32_t>(g));
    };
    const auto retire_matrix = [&] {
      if (!outcomes.empty())
        trace_->steps.push_back({pruned(std::move(matrix), found.useful), std::move(outcomes)});
      matrix = {};
    };
    side_by_side(threads, update_pairs, retire_matrix);
  }

 private:
  // Makes polynomials of the rows. If there is a trace, returns the columns of their terms.
  Rows<std::uint32_t> append(std::vector<DenseRow> rows, const Matrix& matrix, unsigned threads) {
    const std::size_t first = supports_->list.size();
    supports_->list.resize(first + rows.size());
    coefficients_.resize(first + rows.size());
    Rows<std::uint32_t> outcomes(trace_ != nullptr ? rows.size() : 0);
    parallel_for(threads, rows.size(), [&](std::size_t i) {
      const auto columns = append_terms(std::exchange(rows[i], {}), matrix,
                                        supports_->list[first + i], coefficients_[first + i]);
      if (trace_ != nullptr) outcomes[i].assign(columns.begin(), columns.end());
    });
    return outcomes;
  }

  Elimination echelon_form(const Matrix& matrix) {
    const FilledMatrix filled(matrix, coefficients_, arithmetic_, pairs_->most_to_come());
    announce(steps_to_eliminate(filled), *settings_);
    if (settings_->proved || trace_ != nullptr || !is_for_chance(filled))
      return eliminate(filled, settings_->threads);
    Elimination found = eliminate_by_chance(filled, settings_->threads, random_());
    used_chance_ = used_chance_ || found.rows.size() < filled.most_rank;
    return found;
  }

  [[nodiscard]] bool is_for_chance(const FilledMatrix& filled) const {
    return settings_->always_by_chance || gains_by_chance(filled);
  }

  // It only confirms, so it may always use chance.
  void hear(Witness& witness, const Matrix& matrix, const Rows<std::uint32_t>& outcomes) {
    const FilledMatrix filled(matrix, witness.polynomials, {witness.modulus, settings_->kernels},
                              pairs_->most_to_come());
    Elimination found = is_for_chance(filled)
                            ? eliminate_by_chance(filled, settings_->threads, random_())
                            : eliminate(filled, settings_->threads);
    if (!append_outcomes(std::move(found.rows), outcomes, witness.polynomials))
      throw Disagreement{};
  }

  void report(PairSet::Degree degree, std::size_t selected, const Matrix& matrix) const {
    if (!settings_->progress) return;
    settings_->progress("degree " + std::to_string(static_cast<std::uint64_t>(degree)) + ", " +
                        std::to_string(selected) + " of " +
                        std::to_string(selected + pairs_->size()) + " pairs, matrix " +
                        std::to_string(matrix.pivots.size() + matrix.rows.size()) + " x " +
                        std::to_string(matrix.columns()));
  }

  const Settings* settings_;
  Arithmetic arithmetic_;
  Trace* trace_;
  std::mt19937_64 random_;
  bool used_chance_ = false;
  Supports* supports_;
  Rows<Coefficient> coefficients_;
  PairSet* pairs_;
};

}  // namespace

bool suits_f4(const Shape& generators, const MonomialOrder& order) {
  if (is_graded(order)) return true;
  std::vector<bool> is_taken(order.variable_count());
  for (const Monomial& lead : generators.leading_monomials()) {
    for (std::size_t v = 0; v < is_taken.size(); ++v) {
      if (lead[v] > 0 && is_taken[v]) return false;
      is_taken[v] = is_taken[v] || lead[v] > 0;
    }
  }
  return true;  // coprime leading monomials: a Gröbner basis already
}

ModularBasis f4(const Modular& generators, const MonomialOrder& order, const Modulus& modulus,
                const Settings& settings, Trace* trace) {
  return run_f4(generators.shape, order, settings, [&](Supports& supports, PairSet& pairs) {
    return Run(supports, pairs, generators.coefficients, modulus, settings, trace);
  });
}

}  // namespace groebner::detail::engine
