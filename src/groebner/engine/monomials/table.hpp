/// @file
/// A hash table that gives each monomial a small number.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "groebner/engine/monomials/packing.hpp"

namespace groebner::detail::engine {

/// A monomial's number in a MonomialTable. Numbers count from 0 in the order of arrival.
using Id = std::uint32_t;
inline constexpr Id no_id = ~Id{0};

class MonomialTable {
 public:
  /// `packing` must outlive the table.
  explicit MonomialTable(const Packing& packing);

  [[nodiscard]] const Packing& packing() const { return *packing_; }
  [[nodiscard]] std::size_t size() const { return words_.size() / packing_->words(); }
  /// Valid until the next insertion.
  [[nodiscard]] const Word* operator[](Id id) const { return &words_[id * packing_->words()]; }

  /// `monomial` may not point into this table.
  Id insert(const Word* monomial);
  Id insert(const Monomial& monomial);

  /// Looks up `factor` times each of `terms`, which are numbered in `source`, and writes no_id for
  /// a product that is not there. Returns whether all were. Safe to call from several threads.
  bool find_products(const Word* factor, const MonomialTable& source, std::span<const Id> terms,
                     Id* found) const;

 private:
  template <std::size_t fixed_words>
  bool find_all(const Word* factor, const MonomialTable& source, std::span<const Id> terms,
                Id* found) const;
  [[nodiscard]] std::size_t slot_of(const Word* monomial) const;
  void grow();

  const Packing* packing_;
  std::vector<Word> words_;
  std::vector<Id> slots_;
  unsigned shift_;
};

}  // namespace groebner::detail::engine
