/// @file
/// What Boost.Multiprecision does only by a copy or by a slower road. No other file looks inside
/// an Integer or a Rational.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "groebner/algebra/integer.hpp"

#ifdef GROEBNER_HEADER_ONLY_INTEGERS
#include <boost/integer/mod_inverse.hpp>
#endif

namespace groebner::detail {

#ifdef GROEBNER_HEADER_ONLY_INTEGERS

inline std::size_t bit_length(const Integer& n) { return n.is_zero() ? 0 : msb(abs(n)) + 1; }
inline std::size_t numerator_bits(const Rational& q) { return bit_length(numerator(q)); }
inline std::size_t denominator_bits(const Rational& q) { return bit_length(denominator(q)); }
inline Integer inverse_modulo(const Integer& a, const Integer& p) {
  return boost::integer::mod_inverse(a, p);
}

#else

/// GMP's own form of a number, to hand to FLINT.
inline mpz_ptr gmp_of(Integer& n) { return n.backend().data(); }
inline mpz_srcptr gmp_of(const Integer& n) { return n.backend().data(); }
inline mpq_ptr gmp_of(Rational& q) { return q.backend().data(); }
inline mpq_srcptr gmp_of(const Rational& q) { return q.backend().data(); }

/// The number of binary digits, which is 0 for zero.
inline std::size_t bit_length(mpz_srcptr n) { return mpz_sgn(n) == 0 ? 0 : mpz_sizeinbase(n, 2); }
inline std::size_t bit_length(const Integer& n) { return bit_length(gmp_of(n)); }
inline std::size_t numerator_bits(const Rational& q) { return bit_length(mpq_numref(gmp_of(q))); }
inline std::size_t denominator_bits(const Rational& q) { return bit_length(mpq_denref(gmp_of(q))); }

inline Integer inverse_modulo(const Integer& a, const Integer& p) {
  Integer inverse;
  mpz_invert(gmp_of(inverse), gmp_of(a), gmp_of(p));
  return inverse;
}

inline std::uint32_t numerator_modulo(const Rational& q, std::uint32_t p) {
  return static_cast<std::uint32_t>(mpz_fdiv_ui(mpq_numref(gmp_of(q)), p));
}

inline std::uint32_t denominator_modulo(const Rational& q, std::uint32_t p) {
  return static_cast<std::uint32_t>(mpz_fdiv_ui(mpq_denref(gmp_of(q)), p));
}

/// Subtracts $ab$ from `n`.
inline void subtract_product(Integer& n, const Integer& a, const Integer& b) {
  mpz_submul(gmp_of(n), gmp_of(a), gmp_of(b));
}

/// For two coprime integers, `bottom` positive.
inline Rational in_lowest_terms(Integer top, Integer bottom) {
  Rational q;
  mpz_swap(mpq_numref(gmp_of(q)), gmp_of(top));
  mpz_swap(mpq_denref(gmp_of(q)), gmp_of(bottom));
  return q;
}

/// As in `-3/4`, or `5`.
inline std::string in_digits(const Rational& q) {
  std::string digits(((numerator_bits(q) + denominator_bits(q)) / 3) + 8, '\0');
  digits.resize(std::char_traits<char>::length(mpq_get_str(digits.data(), 10, gmp_of(q))));
  return digits;
}

#endif

/// Counted in 64 bits on every machine, so that a limit on work is the same everywhere.
inline std::size_t words_for(std::size_t bits) { return (bits + 63) / 64; }

}  // namespace groebner::detail
