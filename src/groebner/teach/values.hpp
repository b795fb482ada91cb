/// @file
/// Reading values that are to be compared.
#pragma once

#include <string>
#include <vector>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::detail::teach {

/// One polynomial for each value, in `ring` with any square roots that they need.
/// Throws an InputError.
Polynomials read_together(const Ring& ring, const std::vector<std::string>& values);

}  // namespace groebner::detail::teach
