#include "groebner/engine/monomials/packing.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "groebner/algebra/error.hpp"
#include "groebner/order/named_orders.hpp"

namespace groebner::detail::engine {

void refuse_exponent() {
  throw LimitError("an exponent grew past the limit of " + std::to_string(max_exponent));
}

Packing::Packing(MonomialOrder order, unsigned bits)
    : order_(std::move(order)),
      is_grevlex_(order_ == grevlex(order_.variable_count())),
      bits_(bits),
      words_(std::max<std::size_t>(1, ((variable_count() * bits) + 63) / 64)),
      field_((Word{1} << bits) - 1),
      guards_((~Word{0} / field_) << (bits - 1)) {}

void Packing::pack(const Monomial& monomial, Word* packed) const {
  std::fill_n(packed, words_, 0);
  for (std::size_t i = 0; i < variable_count(); ++i) {
    if (monomial[i] > field_ / 2) throw TooNarrow{};
    packed[i * bits_ / 64] |= Word{monomial[i]} << (i * bits_ % 64);
  }
}

Monomial Packing::unpack(const Word* packed) const {
  std::vector<Exponent> exponents(variable_count());
  for (std::size_t i = 0; i < exponents.size(); ++i) exponents[i] = exponent(packed, i);
  return Monomial(std::move(exponents));
}

std::uint64_t Packing::degree(const Word* a) const {
  std::uint64_t sum = 0;
  for (std::size_t w = 0; w < words_; ++w) {
    for (Word rest = a[w]; rest != 0; rest >>= bits_) sum += rest & field_;
  }
  return sum;
}

__int128_t Packing::first_weight(const Word* a) const {
  if (is_grevlex_) return degree(a);
  if (variable_count() == 0) return 0;
  __int128_t sum = 0;
  for (const auto& [variable, value] : weight_rows(order_).front())
    sum += __int128_t{value} * exponent(a, variable);
  return sum;
}

}  // namespace groebner::detail::engine
