#include "groebner/engine/f4/interreduction.hpp"

#include <algorithm>
#include <ranges>
#include <utility>

#include "groebner/algebra/stop.hpp"
#include "groebner/engine/f4/elimination.hpp"
#include "groebner/engine/f4/symbolic_preprocessing.hpp"
#include "groebner/engine/monomials/divisor_masks.hpp"
#include "groebner/engine/monomials/sorting.hpp"

namespace groebner::detail::engine {
namespace {

// Smallest leading monomial first. A divisor is smaller, so an element is needed if its lead is
// the first to divide itself.
std::vector<std::uint32_t> minimal(const std::vector<std::uint32_t>& basis,
                                   const Supports& supports) {
  std::vector<std::uint32_t> owner(supports.table.size(), no_id);
  std::vector<Id> leads;
  for (const std::uint32_t g : basis) {
    if (std::exchange(owner[supports.lead(g)], g) == no_id) leads.push_back(supports.lead(g));
  }
  leads = sorted(std::move(leads), supports.table);
  std::ranges::reverse(leads);
  const DivisorMasks masks(supports.table, leads);
  std::vector<std::uint32_t> kept;
  for (std::size_t i = 0; i < leads.size(); ++i) {
    stop_if_asked();
    if (masks.first_divisor_of(supports.table[leads[i]]) == i) kept.push_back(owner[leads[i]]);
  }
  return kept;
}

}  // namespace

Matrix matrix_of_tails(Supports& supports, std::vector<std::uint32_t> basis,
                       const Settings& settings) {
  basis = minimal(basis, supports);
  Selection selection;
  for (const std::uint32_t g : std::views::reverse(basis))
    selection.rows.push_back({supports.lead(g), g});
  return symbolic_preprocessing(selection, basis, supports, settings);
}

Modular interreduce(Supports& supports, const Rows<Coefficient>& coefficients,
                    std::vector<std::uint32_t> basis, const Arithmetic& arithmetic,
                    const Settings& settings, Trace* trace) {
  Matrix matrix = matrix_of_tails(supports, std::move(basis), settings);
  std::vector<Support> reduced;
  reduced.reserve(matrix.rows.size());
  for (const Row& row : matrix.rows) reduced.push_back({supports.lead(row.polynomial)});
  Rows<Coefficient> values(reduced.size(), {1});
  std::vector<std::vector<std::uint32_t>> outcomes(reduced.size());
  const FilledMatrix filled(matrix, coefficients, arithmetic);
  announce(steps_to_eliminate(filled), settings);
  reduce_tails(filled, settings.threads, [&](std::size_t i, const DenseRow& tail) {
    const auto columns = append_terms(tail, matrix, reduced[i], values[i]);
    if (trace != nullptr) outcomes[i].assign(columns.begin(), columns.end());
  });
  if (trace != nullptr) trace->interreduction = {std::move(matrix), std::move(outcomes)};
  return {unpack(supports.table, std::move(reduced)), std::move(values)};
}

}  // namespace groebner::detail::engine
