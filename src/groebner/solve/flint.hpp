/// @file
/// Owners for the polynomials of FLINT and the balls of Arb.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "groebner/engine/kernels/modulus.hpp"
#include "groebner/engine/primes/flint.hpp"
// These come second, as they too want GMP first.
#include <flint/fmpq_poly.h>
#include <flint/fmpz_poly.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/ulong_extras.h>
#if __FLINT_VERSION >= 3
#include <flint/acb.h>
#include <flint/arb_fmpz_poly.h>
#else
#include <acb.h>
#include <arb_fmpz_poly.h>
#endif

namespace groebner::detail::solving {

inline void create(fmpz_poly_struct* x) { fmpz_poly_init(x); }
inline void create(fmpq_poly_struct* x) { fmpq_poly_init(x); }
inline void create(nmod_poly_struct* x, ulong prime = 2) { nmod_poly_init(x, prime); }
inline void create(acb_struct* x) { acb_init(x); }
inline void create(mag_struct* x) { mag_init(x); }
inline void destroy(fmpz_poly_struct* x) { fmpz_poly_clear(x); }
inline void destroy(fmpq_poly_struct* x) { fmpq_poly_clear(x); }
inline void destroy(nmod_poly_struct* x) { nmod_poly_clear(x); }
inline void destroy(acb_struct* x) { acb_clear(x); }
inline void destroy(mag_struct* x) { mag_clear(x); }
inline void assign(fmpz_poly_struct* x, const fmpz_poly_struct* y) { fmpz_poly_set(x, y); }
inline void assign(fmpq_poly_struct* x, const fmpq_poly_struct* y) { fmpq_poly_set(x, y); }
inline void assign(acb_struct* x, const acb_struct* y) { acb_set(x, y); }
inline void assign(nmod_poly_struct* x, const nmod_poly_struct* y) {
  x->mod = y->mod;
  nmod_poly_set(x, y);
}

/// A value that starts as zero, and that the C functions take as it is.
template <class T>
class Owned {
 public:
  Owned() { create(&value_); }
  explicit Owned(ulong prime) { create(&value_, prime); }
  Owned(const Owned& other) : Owned() { assign(&value_, &other.value_); }
  Owned(Owned&& other) noexcept : Owned() { std::swap(value_, other.value_); }
  Owned& operator=(Owned other) noexcept {
    std::swap(value_, other.value_);
    return *this;
  }
  ~Owned() { destroy(&value_); }

  operator T*() { return &value_; }              // NOLINT(*-explicit-*): as FLINT's own types do
  operator const T*() const { return &value_; }  // NOLINT(*-explicit-*)
  T* operator->() { return &value_; }
  const T* operator->() const { return &value_; }

 private:
  T value_{};
};

using IntegerPoly = Owned<fmpz_poly_struct>;
using RationalPoly = Owned<fmpq_poly_struct>;
using ModularPoly = Owned<nmod_poly_struct>;
/// A rectangle in $ℂ$ that is certain to hold some number.
using Ball = Owned<acb_struct>;
/// An upper bound.
using Magnitude = Owned<mag_struct>;

/// Of a polynomial that is not zero.
template <class T>
std::size_t degree(const Owned<T>& f) {
  return static_cast<std::size_t>(f->length - 1);
}

/// The length of the longest coefficient.
inline std::size_t bits(const IntegerPoly& f) {
  return static_cast<std::size_t>(std::abs(fmpz_poly_max_bits(f)));
}

/// Lists of coefficients have the lowest first.
RationalPoly from_coefficients(const std::vector<Rational>& coefficients);
std::vector<Integer> coefficients_of(const IntegerPoly& f);
std::vector<engine::Coefficient> coefficients_of(const ModularPoly& f, std::size_t count);

RationalPoly as_rational(const IntegerPoly& f);
/// The multiple with coprime integer coefficients, the highest positive.
IntegerPoly primitive_part(const RationalPoly& f);
/// The primitive polynomial that has each root of `f` once.
IntegerPoly squarefree_part(const IntegerPoly& f);
/// The distinct irreducible factors, each primitive.
std::vector<IntegerPoly> irreducible_factors(const IntegerPoly& f);
/// Divides `f` by the factor that it shares with `g`, and returns that factor.
IntegerPoly split_off(IntegerPoly& f, const IntegerPoly& g);
/// Whether `g` vanishes at every root of `f`, which is primitive and squarefree.
bool divides(const IntegerPoly& f, const RationalPoly& g);

Ball value_at(const IntegerPoly& f, const Ball& z, slong precision);

}  // namespace groebner::detail::solving
