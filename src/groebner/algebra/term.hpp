/// @file
/// Terms: monomials with a coefficient.
#pragma once

#include "groebner/algebra/monomial.hpp"
#include "groebner/algebra/scalar.hpp"

namespace groebner {

/// The product $c x^α$.
struct Term {
  Scalar coefficient;  ///< $c$
  Monomial monomial;   ///< $x^α$

  bool operator==(const Term& other) const = default;
};

inline Term operator-(const Term& a) { return {-a.coefficient, a.monomial}; }

inline Term operator*(const Term& a, const Term& b) {
  return {a.coefficient * b.coefficient, a.monomial * b.monomial};
}

/// The exact quotient. Throws an InputError unless `b` divides `a`.
inline Term operator/(const Term& a, const Term& b) {
  return {a.coefficient / b.coefficient, a.monomial / b.monomial};
}

}  // namespace groebner
