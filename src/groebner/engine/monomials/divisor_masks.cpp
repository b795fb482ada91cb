#include "groebner/engine/monomials/divisor_masks.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

namespace groebner::detail::engine {
namespace {

// The masks see only so many variables and exponents; what passes them is tested in full.
constexpr std::size_t max_variables = 32;
constexpr std::size_t levels = 24;

std::size_t level(const Packing& packing, const Word* monomial, std::size_t variable) {
  return (variable * levels) +
         std::min<std::size_t>(packing.exponent(monomial, variable), levels - 1);
}

}  // namespace

DivisorMasks::DivisorMasks(const MonomialTable& table, std::vector<Id> list)
    : table_(&table),
      list_(std::move(list)),
      variables_(std::min(table.packing().variable_count(), max_variables)),
      groups_((list_.size() + 63) / 64),
      masks_(variables_ * levels * groups_) {
  for (std::size_t i = 0; i < list_.size(); ++i) {
    for (std::size_t v = 0; v < variables_; ++v) {
      for (std::size_t l = level(table.packing(), table[list_[i]], v); l < (v + 1) * levels; ++l) {
        masks_[(l * groups_) + (i / 64)] |= std::uint64_t{1} << (i % 64);
      }
    }
  }
}

std::optional<std::size_t> DivisorMasks::first_divisor_of(const Word* monomial) const {
  const Packing& packing = table_->packing();
  std::array<std::size_t, max_variables> starts{};
  for (std::size_t v = 0; v < variables_; ++v) starts[v] = level(packing, monomial, v) * groups_;
  for (std::size_t group = 0; group < groups_; ++group) {
    std::uint64_t candidates = ~std::uint64_t{0};
    for (std::size_t v = 0; v < variables_; ++v) candidates &= masks_[starts[v] + group];
    for (; candidates != 0; candidates &= candidates - 1) {
      const std::size_t i = (group * 64) + static_cast<std::size_t>(std::countr_zero(candidates));
      if (packing.divides((*table_)[list_[i]], monomial)) return i;
    }
  }
  return std::nullopt;
}

}  // namespace groebner::detail::engine
