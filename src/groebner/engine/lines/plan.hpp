/// @file
/// From the trace of a run, the few combinations that lead to its basis.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <vector>

#include "groebner/engine/f4/trace.hpp"

namespace groebner::detail::engine {

/// A monomial times an entry, as a row of some matrix. The entries are the generators, and then
/// the lines.
struct Use {
  std::size_t entry = 0;
  const std::vector<std::uint32_t>* columns = nullptr;
};

/// A monic polynomial modulo a prime, as a combination of earlier entries. The first use is what
/// was reduced, and each later one clears its own first column.
struct Line {
  const Matrix* matrix;
  std::vector<Use> uses = {};
  std::vector<Coefficient> factors = {};
  std::vector<std::uint32_t> columns = {};
  std::vector<Coefficient> coefficients = {};
  bool is_needed = false;  ///< whether the basis rests on it

  /// That of a column, with a homogenising variable set to 1.
  [[nodiscard]] Monomial monomial(std::uint32_t column, std::size_t variable_count) const;
};

/// It points into the trace, and into itself.
struct Plan {
  std::deque<Line> lines;
  std::vector<std::size_t> basis;  ///< the entry of each element, largest leading monomial first
};

/// `generators` and `modulus` are those from which the trace was learnt.
Plan plan_of(const Trace& trace, const Rows<Coefficient>& generators, const Modulus& modulus);

}  // namespace groebner::detail::engine
