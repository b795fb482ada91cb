/// @file
/// Dense polynomials in one variable, and balls around their roots.
#pragma once

#include <cstddef>
#include <vector>

#include "groebner/engine/kernels/modulus.hpp"
#include "groebner/fields/flint.hpp"

namespace groebner::detail::solving {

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

}  // namespace groebner::detail::solving
