/// @file
/// Solving one variable at a time. The ideals here are under grevlex, with finitely many solutions.
#pragma once

#include <cstddef>
#include <vector>

#include "groebner/ideal/dimension.hpp"
#include "groebner/ideal/elimination.hpp"

namespace groebner::detail::solving {

/// The polynomial in one variable that has these coefficients, lowest first.
Polynomial in_variable(const Ring& ring, std::size_t variable,
                       const std::vector<Integer>& coefficients);

/// @result{seidenberg} Lemma: Seidenberg's lemma
/// Let $K$ be algebraically closed. Suppose that for each variable, $I$ has a non-zero member in
/// that variable alone, with no repeated root in $K$. Then every solution of $I$ has the
/// multiplicity 1, and $I$ is a radical ideal.
/// @uses{counting-solutions, nullstellensatz, root-bound, larger-field}
/// @details Says whether an ideal over $ℚ$ has no more than `count` distinct solutions.
Found<bool> has_at_most(std::size_t count, Ideal ideal);

}  // namespace groebner::detail::solving
