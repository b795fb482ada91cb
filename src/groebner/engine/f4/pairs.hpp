/// @file
/// The pending pairs of F4: Gebauer and Möller's update on packed monomials, and the selection.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "groebner/engine/f4/shortfall.hpp"
#include "groebner/engine/f4/symbolic_preprocessing.hpp"

namespace groebner::detail::engine {

class PairSet {
 public:
  /// The weighted degree if the order starts with positive weights; otherwise the total degree.
  using Degree = __int128_t;

  struct Pair {
    std::uint32_t first;
    std::uint32_t second;  ///< equal to `first` for a generator that waits to be reduced
    Id lcm;
    Degree degree;
  };

  /// `by_sugar`, the degree of a pair is that which it would have among homogenised generators.
  explicit PairSet(Supports& supports, bool by_sugar = false);

  /// Queues a generator, which joins the basis only through its remainder.
  void add_generator(std::uint32_t polynomial);
  /// Enters a new element of the basis.
  void update(std::uint32_t polynomial);

  /// From now on, counts what each degree lacks. The generators are homogeneous, and none has entered.
  void expect(const HilbertNumerator& series) { shortfall_.emplace(series); }

  /// Removes and returns the pairs of least degree.
  std::vector<Pair> select();
  /// No more elements than these can come of the pairs that were last selected.
  [[nodiscard]] std::size_t most_to_come() const {
    return shortfall_ ? shortfall_->in_degree(static_cast<std::uint64_t>(selected_)) : SIZE_MAX;
  }

  [[nodiscard]] std::size_t size() const { return pending_.size(); }
  /// The elements that are not retired, oldest first.
  [[nodiscard]] const std::vector<std::uint32_t>& basis() const { return basis_; }

 private:
  [[nodiscard]] const Word* lead(std::uint32_t polynomial) const {
    return supports_->table[leads_[polynomial]];
  }
  [[nodiscard]] Degree degree_of(const Word* monomial) const;
  [[nodiscard]] Degree largest_degree(std::uint32_t polynomial) const;
  void add_new_pairs(std::uint32_t polynomial);

  Supports* supports_;
  const Packing* packing_;
  bool is_graded_;
  bool by_sugar_;
  Degree selected_ = 0;
  std::vector<Degree> surplus_;  // of each polynomial's sugar over the degree of its lead
  std::vector<Id> leads_;        // side by side, for the inner loops
  std::vector<std::uint32_t> basis_;
  std::vector<Pair> pending_;
  std::optional<Shortfall> shortfall_;
};

/// Both halves of each pair, once each. One half for each lcm serves as its pivot.
Selection halves_of(const std::vector<PairSet::Pair>& pairs, const Supports& supports);

/// Whether an order looks first at a degree in which every variable has a positive weight.
bool is_graded(const MonomialOrder& order);

}  // namespace groebner::detail::engine
