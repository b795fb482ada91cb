#include "groebner/engine/lines/generic.hpp"

#include <algorithm>
#include <random>
#include <string>
#include <utility>

#include "groebner/engine/criterion.hpp"
#include "groebner/engine/f4/f4.hpp"
#include "groebner/engine/f4/whole_rows.hpp"
#include "groebner/engine/lines/plan.hpp"
#include "groebner/engine/primes/prime_source.hpp"
#include "groebner/fields/fraction.hpp"
#include "groebner/fields/unfolding.hpp"

namespace groebner::detail::engine {
namespace {

constexpr int points_to_try = 20;
constexpr std::uint64_t steps_worth_checking = 100'000;

using Generic = Sparse<Multivariate>;

const Fraction& fraction_of(const Scalar& c) { return *c.get_if<Fraction>(); }

Generic to_generic(const Polynomials& list) {
  Generic generic{shape_of(list), {}};
  for (const Polynomial& f : list) {
    std::vector<Multivariate>& row = generic.coefficients.emplace_back();
    for (const Term& term : f.terms()) row.push_back(fraction_of(term.coefficient).numerator());
  }
  return generic;
}

Rational value_at(const Multivariate& f, const std::vector<Integer>& point) {
  Rational sum = 0;
  for (const auto& [coefficient, exponents] : f.parts()) {
    stop_if_asked();
    Integer product = 1;
    for (std::size_t i = 0; i < point.size(); ++i) product *= pow(point[i], exponents[i]);
    sum += coefficient * product;
  }
  return sum;
}

// Carries out the needed lines of a plan.
class GenericLines {
 public:
  GenericLines(const Generic& generators, const Settings& settings)
      : entries_(generators.coefficients), settings_(&settings) {}

  std::optional<Generic> basis_by(const Plan& plan, std::size_t variable_count) {
    const std::size_t first = entries_.size();
    for (const Line& line : plan.lines) {
      entries_.emplace_back();
      if (line.is_needed && !follow(line)) return std::nullopt;
      if (settings_->progress) {
        settings_->progress("line " + std::to_string(entries_.size() - first) + " of " +
                            std::to_string(plan.lines.size()));
      }
    }
    Generic basis;
    for (const std::size_t entry : plan.basis) {
      const Line& line = plan.lines[entry - first];
      Support& support = basis.shape.supports.emplace_back();
      for (const std::uint32_t column : line.columns) {
        support.push_back(static_cast<std::uint32_t>(basis.shape.monomials.size()));
        basis.shape.monomials.push_back(line.monomial(column, variable_count));
      }
      basis.coefficients.push_back(std::move(entries_[entry]));
    }
    return basis;
  }

  // What is divided by is mostly made of factors that were met before, and those are quickly found.
  void note_divisor(Multivariate divisor) {
    for (const Multivariate& known : factors_) {
      while (auto rest = divisor.exact_quotient(known)) divisor = std::move(*rest);
    }
    if (divisor.is_constant()) return;
    for (auto& factor : divisor.factors()) factors_.push_back(std::move(factor.first));
  }
  [[nodiscard]] const std::vector<Multivariate>& factors() const { return factors_; }

 private:
  bool follow(const Line& line) {
    const Use& start = line.uses.front();
    WholeRow<Multivariate> row(line.matrix->columns(), *start.columns, entries_[start.entry],
                               *settings_);
    for (const auto& [entry, columns] : std::span(line.uses).subspan(1))
      row.cancel_with(*columns, entries_[entry]);
    note_divisor(row.remove_content());
    auto values = std::move(row).entries_in(line.columns);
    if (values) entries_.back() = std::move(*values);
    return values.has_value();
  }

  Rows<Multivariate> entries_;
  const Settings* settings_;
  std::vector<Multivariate> factors_;
};

// Nothing if the point, or that of the witness, was unlucky.
std::optional<Plan> plan_at_a_point(const Polynomials& list, const Ring& ring, Trace& trace,
                                    Settings settings) {
  const Field field = prime_field_of(ring.field());
  PrimeSource primes(settings);
  const Exact sample = at_a_random_point(list, settings.seed);
  const auto [modulus, image] = primes.next_image(sample.coefficients, field);
  auto [other_modulus, other_image] =
      primes.next_image(at_a_random_point(list, ~settings.seed).coefficients, field);
  trace = {Witness{other_modulus, std::move(other_image)}};
  settings.names_columns = true;
  try {
    f4({sample.shape, image}, ring.order(), modulus, settings, &trace);
  } catch (const Disagreement&) {
    return std::nullopt;
  }
  return plan_of(trace, image, modulus);
}

// Nothing if that was not demanded, and would take long. A small field has too few points to trust.
std::optional<bool> is_right(const Generic& basis, const Generic& generators, const Ring& ring,
                             const Settings& settings) {
  const auto check = [&] {
    return is_basis_of_at_least(basis, generators, ring.order(), settings);
  };
  if (settings.proved || ring.field().characteristic() != 0) return check();
  return within(steps_worth_checking, check);
}

}  // namespace

Exact at_a_random_point(const Polynomials& list, std::uint64_t seed) {
  const Generic generic = to_generic(list);
  Exact values{generic.shape, {}};
  std::mt19937_64 random(seed);
  std::vector<Integer> point;
  for (const std::vector<Multivariate>& row : generic.coefficients) {
    while (point.size() < row.front().space().variable_count)
      point.emplace_back(random() % prime_bound);
    std::ranges::transform(row, std::back_inserter(values.coefficients.emplace_back()),
                           [&](const Multivariate& c) { return value_at(c, point); });
  }
  return values;
}

bool derive_generic_basis(GenericBasis& run, const Ring& ring, const MonomialOrder& order,
                          const Settings& settings) {
  const Ring ordered(ring.field(), ring.variables(), order);
  for (Polynomial& f : run.list) f = change_ring(f, ordered);
  const Generic generators = to_generic(run.list);
  const Scalar one = ring.field().one();
  const auto element = [&](const Multivariate& f) {
    return Scalar(AnyElement::of(fraction_of(one).alike(f)));
  };
  Settings learning = settings;
  Settings exact = settings;
  exact.on_work = nullptr;
  for (int attempt = 0; attempt < points_to_try; ++attempt, ++learning.seed) {
    Trace trace;
    const std::optional<Plan> plan = plan_at_a_point(run.list, ordered, trace, learning);
    GenericLines lines(generators, exact);
    const std::optional<Generic> basis =
        plan ? lines.basis_by(*plan, ring.variable_count()) : std::nullopt;
    const std::optional<bool> verdict =
        basis ? is_right(*basis, generators, ordered, exact) : false;
    if (!basis || verdict == false) continue;

    run.proved = run.proved && verdict.has_value();
    run.list.assign(basis->coefficients.size(), Polynomial(ring));
    for (std::size_t i = 0; i < run.list.size(); ++i) {
      lines.note_divisor(basis->coefficients[i].front());
      for (std::size_t k = 0; const Multivariate& c : basis->coefficients[i])
        run.list[i] += Term{element(c), basis->shape.monomials[basis->shape.supports[i][k++]]};
    }
    std::ranges::transform(lines.factors(), std::back_inserter(run.divisors), element);
    return true;
  }
  return false;
}

}  // namespace groebner::detail::engine
