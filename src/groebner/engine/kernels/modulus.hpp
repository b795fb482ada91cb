/// @file
/// Arithmetic modulo a prime below $2^{31}$.
#pragma once

#include <cstdint>

namespace groebner::detail::engine {

/// An element of $GF(p)$, in $0, …, p − 1$.
using Coefficient = std::uint32_t;

/// The engine's primes are smaller than this.
inline constexpr std::uint64_t prime_bound = std::uint64_t{1} << 31U;

/// A prime, with the constants that let vectors be reduced by it without a division.
struct Modulus {
  explicit Modulus(std::uint64_t prime)
      : p(prime),
        ceiling((std::uint64_t{1} << 63U) / prime * prime),
        word((std::uint64_t{1} << 32U) % prime),
        word_quotient((word << 32U) / prime),
        one_quotient((std::uint64_t{1} << 32U) / prime) {}

  /// As FLINT takes it, whose words may have 32 bits.
  [[nodiscard]] std::uint32_t prime() const { return static_cast<std::uint32_t>(p); }
  [[nodiscard]] Coefficient negate(Coefficient a) const {
    return a == 0 ? 0 : static_cast<Coefficient>(p - a);
  }
  [[nodiscard]] Coefficient multiply(Coefficient a, Coefficient b) const {
    return static_cast<Coefficient>(std::uint64_t{a} * b % p);
  }
  /// `a` is not zero.
  [[nodiscard]] Coefficient invert(Coefficient a) const;

  std::uint64_t p;
  std::uint64_t ceiling;        ///< the multiple of $p$ below which unreduced sums are kept
  std::uint64_t word;           ///< $2^{32}$ modulo $p$
  std::uint64_t word_quotient;  ///< Shoup's constant for multiplying by `word`
  std::uint64_t one_quotient;   ///< and for multiplying by 1
};

}  // namespace groebner::detail::engine
