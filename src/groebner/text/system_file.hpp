/// @file
/// Writing a list of polynomials as a file that the reader reads back.
#pragma once

#include <string>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::detail {

/// The header, then one polynomial a line. An empty list is written as `0`.
std::string system_file(const Ring& ring, const Polynomials& polynomials);

/// The same in msolve's format, which has no place for the order.
/// Throws an InputError over QQ(i), or with no variables.
std::string msolve_file(const Ring& ring, const Polynomials& polynomials);

}  // namespace groebner::detail
