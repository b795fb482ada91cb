/// @file
/// Counting the standard monomials of every degree at once.
#pragma once

#include <cstdint>
#include <map>

#include "groebner/algebra/integer.hpp"
#include "groebner/monomial/monomial_ideal.hpp"

namespace groebner::detail::engine {

/// A polynomial in $t$, by exponent. Exponents can be huge, so it is sparse.
using HilbertNumerator = std::map<std::uint64_t, Integer>;

/// The Hilbert series times $(1 − t)ⁿ$. A variable that does not occur leaves it as it is.
HilbertNumerator hilbert_numerator(const MonomialIdeal& ideal);

/// Adds `factor` times $t$ to the power `shift` times `summand`.
void add_shifted(HilbertNumerator& sum, const Integer& factor, std::uint64_t shift,
                 const HilbertNumerator& summand);

/// $J : m$, the monomials that $m$ multiplies into the ideal $J$ with these corners.
MonomialIdeal colon(const Monomials& corners, const Monomial& m);

}  // namespace groebner::detail::engine
