/// @file
/// Deciding whether a modulus gives a field.
#pragma once

#include "groebner/algebra/integer.hpp"

namespace groebner::detail {

/// Exact below $2^{64}$. A larger number is accepted if it passes 25 more rounds of Miller–Rabin.
bool is_prime(const Integer& n);

/// Whether is_prime() is a proof for a number of this size.
bool primality_is_proved(const Integer& n);

}  // namespace groebner::detail
