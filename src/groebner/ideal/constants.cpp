#include "groebner/ideal/constants.hpp"

#include <algorithm>
#include <ranges>
#include <string>
#include <utility>

#include "groebner/algebra/error.hpp"
#include "groebner/algebra/stop.hpp"
#include "groebner/engine/engine.hpp"
#include "groebner/fields/unfolding.hpp"
#include "groebner/ideal/assumptions.hpp"
#include "groebner/ideal/choice.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/order/named_orders.hpp"
#include "groebner/reduced/reduced_basis.hpp"

namespace groebner::detail {
namespace {

// Some tens of milliseconds. Most systems are done sooner, and meet no challenge.
constexpr std::uint64_t head_start = 300'000;

struct Overtaken {
  Polynomials basis;
};

// The variables, then the algebraic constants, then the parameters: a block for each.
Ring unfolded_ring(const Ring& ring) {
  std::vector<std::string> names = ring.variables();
  std::vector<WeightRow> rows = weight_rows(ring.order());
  for (const bool are_parameters : {false, true}) {
    const std::size_t first = names.size();
    for (const Constant& c : constants_of(ring.field())) {
      if (c.is_parameter() == are_parameters) names.push_back(c.name);
    }
    const MonomialOrder block = grevlex(names.size() - first);
    for (WeightRow row : weight_rows(block)) {
      for (Weight& weight : row) weight.variable += first;
      rows.push_back(std::move(row));
    }
  }
  return {prime_field_of(ring.field()), names,
          make_order(ring.order().name() + ", then the constants", names.size(), std::move(rows))};
}

Polynomials unfolded_basis(const Ring& ring, const Polynomials& generators,
                           engine::Settings settings) {
  const Ring flat = unfolded_ring(ring);
  Polynomials list = relations_of(ring.field(), flat);
  for (const Polynomial& f : generators) list.push_back(unfolded(f, flat));
  settings.proved = true;
  return std::visit([&](const auto& basis) { return engine::to_polynomials(flat, basis); },
                    engine::reduced_basis(flat, list, settings).list);
}

Polynomial folded(const Polynomial& f, const Ring& ring) {
  std::vector<Summand> sum;
  for (const auto& [c, monomial] : f.terms()) {
    Summand& summand = sum.emplace_back(Summand{as_fraction(c), {}});
    for (std::size_t i = 0; i < monomial.variable_count(); ++i) {
      if (monomial[i] > 0) summand.powers.emplace_back(f.ring().variables()[i], monomial[i]);
    }
  }
  return polynomial_of(sum, ring);
}

// Kapur, Sun and Wang show that a minimal part stays a basis wherever it keeps its leading terms.
Polynomials folded_basis(const Polynomials& basis, const Ring& ring, const Polynomials& generators,
                         const Assume& assume) {
  Polynomials minimal;
  std::vector<Monomial> leads;
  for (const Polynomial& g : std::views::reverse(basis)) {  // so that a divisor comes first
    std::vector<Exponent> exponents = multidegree(g);
    exponents.resize(ring.variable_count());
    const Monomial lead(std::move(exponents));
    if (std::ranges::any_of(leads, [&](const Monomial& m) { return divides(m, lead); })) continue;
    Polynomial image = folded(g, ring);
    if (image.is_zero()) continue;
    if (has_parameters(ring.field())) assume_same_lead(image, assume);
    leads.push_back(lead);
    minimal.push_back(std::move(image));
  }
  for (const Polynomial& f : generators) {
    if (has_parameters(ring.field())) assume_defined(f, assume);
  }
  return reduced_basis(minimal);
}

}  // namespace

Polynomials basis_by_unfolding(const Ring& ring, const Polynomials& generators,
                               const Options& options) {
  return folded_basis(unfolded_basis(ring, generators, engine_settings(options)), ring, generators,
                      options.assume);
}

std::optional<Polynomials> race_by_unfolding(const Ring& ring, const Polynomials& generators,
                                             const Options& options,
                                             const std::function<void()>& course) {
  // What is assumed depends on the winner, so neither threads nor chance may decide that.
  const auto by_engine = [&] { return unfolded_basis(ring, generators, {}); };
  try {
    WorkLimit counter(UINT64_MAX);
    std::uint64_t spent = head_start;
    const std::function<void()> challenge = [&] {
      try {
        if (auto basis = within(spent / 2, by_engine)) throw Overtaken{std::move(*basis)};
      } catch (const LimitError&) {  // as variables, the constants may pass a limit
        return;
      }
      counter.visit_after(2 * spent, challenge);
      spent *= 3;
    };
    counter.visit_after(spent, challenge);
    course();
    return std::nullopt;
  } catch (const Overtaken& by) {
    return folded_basis(by.basis, ring, generators, options.assume);
  }
}

}  // namespace groebner::detail
