/// @file
/// The exact value of a written number.
#pragma once

#include "groebner/algebra/integer.hpp"
#include "groebner/text/expression/budget.hpp"

namespace groebner::detail {

/// For a token such as `007`, `0.144`, `1.5e-3`, `½` or `⁻²`.
Rational read_number(const Place& number, Budget& budget);

}  // namespace groebner::detail
