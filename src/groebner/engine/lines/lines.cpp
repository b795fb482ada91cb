#include "groebner/engine/lines/lines.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "groebner/algebra/stop.hpp"
#include "groebner/engine/f4/whole_rows.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner::detail::engine {
namespace {

// The numbers of a line: its coefficients, and the factor of each use.
struct Numbers {
  std::vector<Integer> coefficients;
  std::vector<Rational> factors;
};

Numbers as_planned(const Line& line) {
  return {{line.coefficients.begin(), line.coefficients.end()},
          {line.factors.begin(), line.factors.end()}};
}

// The line gets coprime integers, not a leading 1: that halves its digits.
std::optional<Numbers> over_the_integers(const Line& line, const Rows<Integer>& entries,
                                         const Settings& settings) {
  const Use& start = line.uses.front();
  WholeRow<Integer> row(line.matrix->columns(), *start.columns, entries[start.entry], settings);
  std::vector<WholeRow<Integer>::Cancellation> steps{{1, -1}};
  for (std::size_t k = 1; k < line.uses.size(); ++k)
    steps.push_back(row.cancel_with(*line.uses[k].columns, entries[line.uses[k].entry]));
  const Integer content = row.remove_content();
  auto coefficients = std::move(row).entries_in(line.columns);
  if (!coefficients) return std::nullopt;

  Numbers numbers{std::move(*coefficients), std::vector<Rational>(steps.size())};
  Rational later_scales = Rational(1) / content;
  for (std::size_t k = steps.size(); k-- > 0;) {
    stop_if_asked();
    numbers.factors[k] = -later_scales * steps[k].factor;
    if (steps[k].scale != 1) later_scales *= steps[k].scale;
  }
  return numbers;
}

class Writer {
 public:
  Writer(const Ring& ring, const Polynomials& generators) : ring_(ring), generators_(&generators) {
    const Rows<Rational> fractions = to_sparse(generators).coefficients;
    integers_ = without_denominators(fractions);
    for (std::size_t i = 0; i < generators.size(); ++i) {
      positions_.push_back(i);
      scales_.push_back(integers_[i].front() / fractions[i].front());
    }
  }

  // Says whether the line fits.
  bool write(const Line& line, const Settings& settings) {
    positions_.push_back(generators_->size() + written_.size());
    integers_.emplace_back();
    if (!line.is_needed) return true;
    auto numbers =
        ring_.field().is_finite() ? as_planned(line) : over_the_integers(line, integers_, settings);
    if (!numbers) return false;
    Derivation::Entry entry{Polynomial(ring_), {}};
    for (std::size_t k = 0; k < line.columns.size(); ++k) {
      entry.polynomial += Term{ring_.field().element(numbers->coefficients[k]),
                               line.monomial(line.columns[k], ring_.variable_count())};
    }
    for (std::size_t k = 0; k < line.uses.size(); ++k) {
      const auto& [used, columns] = line.uses[k];
      if (used < scales_.size()) numbers->factors[k] *= scales_[used];
      entry.recipe.try_emplace(positions_[used], ring_).first->second +=
          Term{ring_.field().element(numbers->factors[k]),
               line.monomial(columns->front(), ring_.variable_count()) /
                   leading_monomial(polynomial(used))};
    }
    integers_.back() = std::move(numbers->coefficients);
    written_.push_back(std::move(entry));
    return true;
  }

  std::vector<Derivation::Entry> finish(const std::vector<std::size_t>& basis) && {
    for (const std::size_t entry : basis) {
      const Polynomial& g = polynomial(entry);
      const Polynomial factor =
          Polynomial::constant(ring_, ring_.field().one() / leading_coefficient(g));
      written_.push_back({monic(g), {{positions_[entry], factor}}});
    }
    return std::move(written_);
  }

 private:
  [[nodiscard]] const Polynomial& polynomial(std::size_t entry) const {
    return entry < generators_->size()
               ? (*generators_)[entry]
               : written_[positions_[entry] - generators_->size()].polynomial;
  }

  Ring ring_;
  const Polynomials* generators_;
  std::vector<Rational> scales_;        // what took each generator to its integers
  Rows<Integer> integers_;              // for each entry of the plan
  std::vector<std::size_t> positions_;  // and its number among those written
  std::vector<Derivation::Entry> written_;
};

}  // namespace

std::optional<std::vector<Derivation::Entry>> carry_out(const Plan& plan, const Ring& ring,
                                                        const Polynomials& generators,
                                                        const Settings& settings) {
  Writer writer(ring, generators);
  for (std::size_t done = 0; const Line& line : plan.lines) {
    if (!writer.write(line, settings)) return std::nullopt;
    if (settings.progress) {
      settings.progress("line " + std::to_string(++done) + " of " +
                        std::to_string(plan.lines.size()));
    }
  }
  return std::move(writer).finish(plan.basis);
}

}  // namespace groebner::detail::engine
