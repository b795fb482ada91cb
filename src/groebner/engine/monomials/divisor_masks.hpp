/// @file
/// Finding a divisor among many monomials.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "groebner/engine/monomials/table.hpp"

namespace groebner::detail::engine {

/// Divisibility masks, stored by variable: for each exponent, one bit for every monomial of the
/// list that has no more of that variable. The AND of these tests 64 candidates at a time.
class DivisorMasks {
 public:
  DivisorMasks(const MonomialTable& table, std::vector<Id> list);

  /// The position of the first monomial in the list that divides `monomial`.
  [[nodiscard]] std::optional<std::size_t> first_divisor_of(const Word* monomial) const;

 private:
  const MonomialTable* table_;
  std::vector<Id> list_;
  std::size_t variables_;
  std::size_t groups_;
  std::vector<std::uint64_t> masks_;  // by variable, then exponent, then group of 64
};

}  // namespace groebner::detail::engine
