/// @file
/// The monomials under the staircase.
#pragma once

#include <optional>

#include "groebner/monomial/monomial_ideal.hpp"

namespace groebner {

/// How many monomials lie outside the ideal, or nothing if infinitely many do.
std::optional<Integer> count_standard_monomials(const MonomialIdeal& ideal);

/// @result{standard-monomials} Proposition: Standard monomials
/// Call the monomials outside a monomial ideal $J$ its *standard monomials*. They are finite in
/// number if and only if $J$ contains a power of every variable.
/// @uses{monomial-membership}
/// @details Lists them, smallest first under lex; or returns nothing if they are infinitely many.
/// Throws a LimitError rather than list more than a million.
std::optional<Monomials> standard_monomials(const MonomialIdeal& ideal);

}  // namespace groebner
