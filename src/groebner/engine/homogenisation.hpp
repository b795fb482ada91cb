/// @file
/// Making polynomials homogeneous with one more variable, the last.
#pragma once

#include "groebner/engine/sparse.hpp"

namespace groebner::detail::engine {

bool is_homogeneous(const Shape& shape);

/// Degree first, then `order` on the old variables. The terms of a polynomial keep their order.
MonomialOrder homogenised(const MonomialOrder& order);
Shape homogenised(const Shape& shape);

/// Sets the last variable to 1. That takes a Gröbner basis of the homogenised generators to one of
/// the generators. A monomial may then be listed twice.
Shape dehomogenised(Shape shape);

}  // namespace groebner::detail::engine
