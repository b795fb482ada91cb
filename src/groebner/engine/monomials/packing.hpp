/// @file
/// Monomials packed into machine words.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "groebner/algebra/monomial_order.hpp"

namespace groebner::detail::engine {

using Word = std::uint64_t;

/// An exponent did not fit its field. with_packing() catches this and starts again, wider.
struct TooNarrow {};

/// Gives each variable a field of 8, 16 or 32 bits, so that one addition multiplies many at once.
/// The top bit of a field stays clear: it shows an overflow in a sum, and a borrow in a difference.
/// A packed monomial is `words()` words, with the last variable in the highest field.
class Packing {
 public:
  Packing(MonomialOrder order, unsigned bits);

  [[nodiscard]] const MonomialOrder& order() const { return order_; }
  [[nodiscard]] std::size_t variable_count() const { return order_.variable_count(); }
  [[nodiscard]] std::size_t words() const { return words_; }

  void pack(const Monomial& monomial, Word* packed) const;
  [[nodiscard]] Monomial unpack(const Word* packed) const;

  [[nodiscard]] Exponent exponent(const Word* a, std::size_t variable) const {
    const std::size_t bit = variable * bits_;
    return static_cast<Exponent>((a[bit / 64] >> (bit % 64)) & field_);
  }
  [[nodiscard]] std::uint64_t degree(const Word* a) const;

  void multiply(const Word* a, const Word* b, Word* product) const {
    for (std::size_t w = 0; w < words_; ++w) {
      product[w] = a[w] + b[w];
      if ((product[w] & guards_) != 0) throw TooNarrow{};
    }
  }

  /// `b` divides `a`.
  void divide(const Word* a, const Word* b, Word* quotient) const {
    for (std::size_t w = 0; w < words_; ++w) quotient[w] = a[w] - b[w];
  }

  [[nodiscard]] bool divides(const Word* a, const Word* b) const {
    for (std::size_t w = 0; w < words_; ++w) {
      if (((b[w] - a[w]) & guards_) != 0) return false;
    }
    return true;
  }

  [[nodiscard]] bool equal(const Word* a, const Word* b) const {
    for (std::size_t w = 0; w < words_; ++w) {
      if (a[w] != b[w]) return false;
    }
    return true;
  }

  void lcm(const Word* a, const Word* b, Word* result) const {
    for (std::size_t w = 0; w < words_; ++w) result[w] = larger_fields(a[w], b[w]);
  }

  [[nodiscard]] bool has_lcm(const Word* a, const Word* b, const Word* candidate) const {
    for (std::size_t w = 0; w < words_; ++w) {
      if (larger_fields(a[w], b[w]) != candidate[w]) return false;
    }
    return true;
  }

  [[nodiscard]] bool are_coprime(const Word* a, const Word* b) const {
    for (std::size_t w = 0; w < words_; ++w) {
      if (larger_fields(a[w], b[w]) != a[w] + b[w]) return false;
    }
    return true;
  }

  /// A bit, perhaps shared, for each variable of which `a` has more than `b`.
  [[nodiscard]] Word excess(const Word* a, const Word* b) const {
    Word bits = 0;
    for (std::size_t w = 0; w < words_; ++w)
      bits |= std::rotl(~((b[w] | guards_) - a[w]) & guards_, static_cast<int>(w));
    return bits;
  }

  /// The weighted degree that the order looks at first.
  [[nodiscard]] __int128_t first_weight(const Word* a) const;

 private:
  [[nodiscard]] Word larger_fields(Word a, Word b) const {
    const Word a_wins = ((a | guards_) - b) & guards_;
    const Word from_a = a_wins - (a_wins >> (bits_ - 1));
    return (a & from_a) | (b & ~from_a);
  }

  MonomialOrder order_;
  bool is_grevlex_;
  unsigned bits_;
  std::size_t words_;
  Word field_;
  Word guards_;
};

/// Throws the LimitError for an exponent that no field holds.
[[noreturn]] void refuse_exponent();

/// Calls `work` with the narrowest packing that it turns out to need.
auto with_packing(const MonomialOrder& order, auto work) {
  for (const unsigned bits : {8U, 16U, 32U}) {
    try {
      return work(Packing(order, bits));
    } catch (const TooNarrow&) {
      continue;
    }
  }
  refuse_exponent();
}

}  // namespace groebner::detail::engine
