#include "groebner/engine/criterion.hpp"

#include <algorithm>
#include <string>

#include "groebner/engine/f4/block.hpp"
#include "groebner/engine/f4/pairs.hpp"
#include "groebner/engine/f4/whole_rows.hpp"
#include "groebner/engine/parallel.hpp"

namespace groebner::detail::engine {
namespace {

using Verdicts = std::vector<std::uint8_t>;  // not of bool, so that threads can share it

// Any will do to tell a basis. To name a pair that fails for the course, it must be the first.
enum class Divisor : std::uint8_t { first, shortest };

// Rows 2i and 2i + 1 of a matrix are the halves of pair i. `judge` marks the pairs that fail.
std::optional<Pair> first_failing(const Shape& shape, const MonomialOrder& order, Divisor divisor,
                                  const Settings& settings, auto judge) {
  return with_packing(order, [&](const Packing& packing) -> std::optional<Pair> {
    Supports supports(packing, shape);
    PairSet pending(supports);
    for (const std::uint32_t g : supports.all()) pending.update(g);
    const std::vector<std::uint32_t> reducers =
        divisor == Divisor::first ? supports.all() : shortest_first(supports.all(), supports);
    while (pending.size() > 0) {
      if (settings.progress)
        settings.progress("checking the basis, " + std::to_string(pending.size()) + " pairs to go");
      const std::vector<PairSet::Pair> pairs = pending.select();
      Selection halves;
      for (const PairSet::Pair& p : pairs)
        halves.rows.insert(halves.rows.end(), {{p.lcm, p.first}, {p.lcm, p.second}});
      Verdicts fails(pairs.size());
      judge(symbolic_preprocessing(halves, reducers, supports, settings), fails);
      for (std::size_t i = 0; i < pairs.size(); ++i) {
        if (fails[i] != 0) return Pair{pairs[i].first, pairs[i].second};
      }
    }
    return std::nullopt;
  });
}

Sparse<Integer> whole(const Exact& list) {
  return {list.shape, without_denominators(list.coefficients)};
}

template <class Number>
std::optional<Pair> failing_whole_pair(const Sparse<Number>& basis, const MonomialOrder& order,
                                       Divisor divisor, const Settings& settings) {
  const Rows<Number>& values = basis.coefficients;
  return first_failing(
      basis.shape, order, divisor, settings, [&](const Matrix& matrix, Verdicts& fails) {
        parallel_for(settings.threads, fails.size(), [&](std::size_t i) {
          const Row& first = matrix.rows[2 * i];
          const Row& second = matrix.rows[(2 * i) + 1];
          WholeRow<Number> row(matrix.columns(), first.columns, values[first.polynomial], settings);
          row.cancel_with(second.columns, values[second.polynomial]);
          fails[i] = row.reduces_to_zero(matrix, values) ? 0 : 1;
        });
      });
}

template <class Number>
bool all_wholly_reduce(const Sparse<Number>& list, const Sparse<Number>& basis,
                       const MonomialOrder& order, const Settings& settings) {
  return with_packing(order, [&](const Packing& packing) {
    Supports supports(packing, basis.shape);
    const std::vector<std::uint32_t> reducers = shortest_first(supports.all(), supports);
    supports.append(list.shape);
    Selection selection;
    for (auto f = static_cast<std::uint32_t>(reducers.size()); f < supports.list.size(); ++f)
      selection.rows.push_back({supports.lead(f), f});
    const Matrix matrix = symbolic_preprocessing(selection, reducers, supports, settings);
    Verdicts fails(matrix.rows.size());
    parallel_for(settings.threads, fails.size(), [&](std::size_t i) {
      WholeRow<Number> row(matrix.columns(), matrix.rows[i].columns, list.coefficients[i],
                           settings);
      fails[i] = row.reduces_to_zero(matrix, basis.coefficients) ? 0 : 1;
    });
    return std::ranges::count(fails, 1) == 0;
  });
}

}  // namespace

std::optional<Pair> failing_pair(const Modular& basis, const MonomialOrder& order,
                                 const Modulus& modulus, const Settings& settings) {
  return first_failing(
      basis.shape, order, Divisor::first, settings, [&](const Matrix& matrix, Verdicts& fails) {
        const FilledMatrix filled(matrix, basis.coefficients, {modulus, settings.kernels});
        const auto load = [&](Block& block, std::size_t lane, std::size_t i) {
          block.add(lane, filled.rows[2 * i]);
          block.add(lane, filled.rows[(2 * i) + 1], modulus.negate(1));
        };
        for_each_remainder(filled, fails.size(), settings.threads, load,
                           [&](std::size_t i, const DenseRow& row) {
                             fails[i] = lead_of(row) < row.size() ? 1 : 0;
                           });
      });
}

std::optional<Pair> failing_pair(const Exact& basis, const MonomialOrder& order,
                                 const Settings& settings) {
  return failing_whole_pair(whole(basis), order, Divisor::first, settings);
}

bool all_reduce_to_zero(const Exact& list, const Exact& basis, const MonomialOrder& order,
                        const Settings& settings) {
  return all_wholly_reduce(whole(list), whole(basis), order, settings);
}

bool is_basis_of_at_least(const Exact& candidate, const Exact& generators,
                          const MonomialOrder& order, const Settings& settings) {
  const Sparse<Integer> basis = whole(candidate);
  return all_wholly_reduce(whole(generators), basis, order, settings) &&
         !failing_whole_pair(basis, order, Divisor::shortest, settings);
}

bool is_basis_of_at_least(const Sparse<Multivariate>& candidate,
                          const Sparse<Multivariate>& generators, const MonomialOrder& order,
                          const Settings& settings) {
  Settings alone = settings;  // FLINT's numbers belong to the thread that made them
  alone.threads = 1;
  return all_wholly_reduce(generators, candidate, order, alone) &&
         !failing_whole_pair(candidate, order, Divisor::shortest, alone);
}

}  // namespace groebner::detail::engine
