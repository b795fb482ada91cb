/// @file
/// Printing polynomials in the plain form that the reader reads back: `x^2*y - 1/2*z + 3`.
#pragma once

#include <iosfwd>
#include <string>

#include "groebner/algebra/polynomial.hpp"

namespace groebner {

std::string to_string(const Polynomial& f);
std::string to_string(const Scalar& scalar);
/// A monomial has no names of its own, so it takes those of `ring`.
std::string to_string(const Ring& ring, const Monomial& monomial);
std::string to_string(const Ring& ring, const Term& term);

/// For LaTeX's math mode: `x^{2}y - \frac{1}{2}z + 3`.
std::string to_latex(const Polynomial& f);

std::ostream& operator<<(std::ostream& out, const Polynomial& f);
std::ostream& operator<<(std::ostream& out, const Scalar& scalar);

}  // namespace groebner
