/// @file
/// Lists of polynomials as the engine takes and returns them: the monomials apart from the
/// coefficients, so that many primes can share one shape.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "groebner/algebra/polynomial.hpp"
#include "groebner/engine/kernels/modulus.hpp"
#include "groebner/text/notation.hpp"

namespace groebner::detail::engine {

/// The monomials of one polynomial, as positions in some list; largest first.
using Support = std::vector<std::uint32_t>;

struct Shape {
  Monomials monomials;  ///< in the order in which the supports first use them
  std::vector<Support> supports;

  [[nodiscard]] Monomials leading_monomials() const;
  bool operator==(const Shape& other) const = default;
};

/// The coefficients of each polynomial, in the order of its support.
template <class Number>
using Rows = std::vector<std::vector<Number>>;

template <class Number>
struct Sparse {
  Shape shape;
  Rows<Number> coefficients;

  bool operator==(const Sparse& other) const = default;
};

using Modular = Sparse<Coefficient>;
using Exact = Sparse<Rational>;

Shape shape_of(const Polynomials& polynomials);

/// For polynomials over QQ or GF(p), none of them zero. A residue becomes an integer.
Exact to_sparse(const Polynomials& polynomials);

/// The images modulo a prime, or nothing if it divides a denominator.
std::optional<Rows<Coefficient>> reduce(const Rows<Rational>& rows, const Modulus& modulus);

/// For `Number` either Coefficient or Rational.
template <class Number>
Polynomials to_polynomials(const Ring& ring, const Sparse<Number>& list);

/// What spell() makes of to_polynomials(), without the cost of building them.
template <class Number>
std::vector<std::string> spell_all(const Ring& ring, const Sparse<Number>& list,
                                   const Notation& notation, unsigned threads);

}  // namespace groebner::detail::engine
