/// @file
/// The monomials under the staircase.
#pragma once

#include <cstddef>
#include <optional>

#include "groebner/monomial/monomial_ideal.hpp"

namespace groebner {

/// standard_monomials() throws a LimitError rather than list more than this.
inline constexpr std::size_t max_standard_monomials = 1'000'000;

/// How many monomials lie outside the ideal, or nothing if infinitely many do.
std::optional<Integer> count_standard_monomials(const MonomialIdeal& ideal);

/// @result{standard-monomials} Proposition: Standard monomials
/// Call the monomials outside a monomial ideal $J$ its *standard monomials*. They are finite in
/// number if and only if $J$ contains a power of every variable.
/// @uses{monomial-membership}
/// @details Lists them, smallest first under lex; or returns nothing if they are infinitely many.
std::optional<Monomials> standard_monomials(const MonomialIdeal& ideal);

}  // namespace groebner
