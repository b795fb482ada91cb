#include "groebner/engine/f4/trace.hpp"

#include <algorithm>
#include <utility>

#include "groebner/algebra/stop.hpp"
#include "groebner/engine/f4/elimination.hpp"

namespace groebner::detail::engine {
namespace {

// Moves the entries in these columns to the end of `gathered`. Says whether there were no others.
bool gather(DenseRow row, const std::vector<std::uint32_t>& columns,
            std::vector<Coefficient>& gathered) {
  gathered.reserve(gathered.size() + columns.size());
  for (const std::uint32_t c : columns) gathered.push_back(std::exchange(row[c], 0));
  Coefficient others = 0;
  for (const Coefficient c : row) others |= c;
  return others == 0;
}

}  // namespace

Matrix pruned(Matrix matrix, const std::vector<std::size_t>& useful) {
  std::vector<std::uint8_t> is_met(matrix.columns());
  std::vector<Row> rows;
  const auto keep = [&](std::vector<Row>& kept, Row& row) {
    stop_if_asked();
    for (const std::uint32_t c : row.columns) is_met[c] = 1;
    kept.push_back(std::move(row));
  };
  for (const std::size_t r : useful) keep(rows, matrix.rows[r]);
  std::vector<Row> pivots;
  std::vector<std::uint32_t> renumbered(matrix.columns());
  Monomials names;
  const auto keep_name = [&](std::size_t c) {
    if (!matrix.names.empty()) names.push_back(std::move(matrix.names[c]));
  };
  for (std::size_t c = 0; c < matrix.pivots.size(); ++c) {
    renumbered[c] = static_cast<std::uint32_t>(pivots.size());
    if (is_met[c] == 0) continue;
    keep(pivots, matrix.pivots[c]);
    keep_name(c);
  }
  for (std::size_t c = 0; c < matrix.free.size(); ++c) {
    renumbered[matrix.pivots.size() + c] = static_cast<std::uint32_t>(pivots.size() + c);
    keep_name(matrix.pivots.size() + c);
  }
  for (auto* part : {&pivots, &rows}) {
    for (Row& row : *part) {
      stop_if_asked();
      for (std::uint32_t& c : row.columns) c = renumbered[c];
    }
  }
  return {std::move(pivots), std::move(rows), std::move(matrix.free), std::move(names)};
}

bool append_outcomes(std::vector<DenseRow> rows, const Rows<std::uint32_t>& outcomes,
                     Rows<Coefficient>& polynomials) {
  if (rows.size() != outcomes.size()) return false;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (rows[i][outcomes[i].front()] != 1 ||
        !gather(std::move(rows[i]), outcomes[i], polynomials.emplace_back())) {
      return false;
    }
  }
  return true;
}

std::optional<Rows<Coefficient>> replay(const Trace& trace, Rows<Coefficient> generators,
                                        const Arithmetic& arithmetic) {
  Rows<Coefficient> polynomials = std::move(generators);
  for (const auto& [matrix, outcomes] : trace.steps) {
    std::vector<DenseRow> rows = eliminate(FilledMatrix(matrix, polynomials, arithmetic), 1).rows;
    if (!append_outcomes(std::move(rows), outcomes, polynomials)) return std::nullopt;
  }
  return replay_interreduction(trace, polynomials, arithmetic);
}

std::optional<Rows<Coefficient>> replay_interreduction(const Trace& trace,
                                                       const Rows<Coefficient>& polynomials,
                                                       const Arithmetic& arithmetic) {
  const TraceStep& last = trace.interreduction;
  Rows<Coefficient> basis(last.outcomes.size(), {1});
  bool fits = true;
  reduce_tails(FilledMatrix(last.matrix, polynomials, arithmetic), 1,
               [&](std::size_t i, DenseRow tail) {
                 fits = gather(std::move(tail), last.outcomes[i], basis[i]) && fits;
               });
  return fits ? std::optional(std::move(basis)) : std::nullopt;
}

}  // namespace groebner::detail::engine
