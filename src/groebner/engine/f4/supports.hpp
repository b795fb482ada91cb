/// @file
/// The monomials of all the polynomials of a run.
#pragma once

#include <cstdint>
#include <vector>

#include "groebner/engine/monomials/table.hpp"
#include "groebner/engine/sparse.hpp"

namespace groebner::detail::engine {

/// A Shape, packed. A polynomial is known by its position in `list`.
struct Supports {
  Supports(const Packing& packing, const Shape& shape);

  /// Adds polynomials at the end of the list.
  void append(const Shape& shape);

  [[nodiscard]] Id lead(std::uint32_t polynomial) const { return list[polynomial].front(); }
  /// 0, 1, …, for all the polynomials.
  [[nodiscard]] std::vector<std::uint32_t> all() const;

  MonomialTable table;
  std::vector<Support> list;
};

/// The best order for divisors, as each term of a pivot may call for another.
std::vector<std::uint32_t> shortest_first(std::vector<std::uint32_t> polynomials,
                                          const Supports& supports);

/// The Shape of polynomials whose monomials are numbered in `table`.
Shape unpack(const MonomialTable& table, std::vector<Support> supports);

}  // namespace groebner::detail::engine
