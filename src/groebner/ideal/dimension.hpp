/// @file
/// How many solutions a system has, read off its staircase.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "groebner/ideal/ideal.hpp"

namespace groebner {

/// The size of the set of solutions over the algebraic closure.
struct Dimension {
  int dimension;   ///< −1 if there is no solution
  Integer degree;  ///< in dimension 0, the number of solutions with their multiplicities
  /// $Q(t)$, lowest coefficient first; nothing if its degree is past a million.
  std::optional<std::vector<Integer>> hilbert_numerator;
  /// As many as the dimension, with no equation among them alone.
  std::vector<std::string> free_variables;
  bool proved;  ///< false if any step relied on chance
};

/// @result{hilbert-series} Proposition: The Hilbert series
/// Let $hₛ$ count the standard monomials of degree $s$ of a proper ideal $I$, under an order that
/// compares degrees first. The $hₛ$ are the same for all such orders. The *Hilbert series*
/// $∑ hₛtˢ$ equals $Q(t)/(1 − t)ᵈ$ for some $d ≥ 0$ and an integer polynomial $Q$ with $Q(1) ≠ 0$.
/// We call $d$ the *dimension* of $I$, and $Q(1)$ its *degree*.
/// @uses{macaulay, standard-monomials}
Dimension dimension(const Ideal& ideal);

namespace detail {

/// @result{free-variables} Theorem: What the dimension means
/// Call a set $U$ of variables *free* for $I$ if $I$ has no non-zero member in those variables alone. The dimension of a proper ideal is the largest
/// size of a free set.
/// @uses{hilbert-series, macaulay, monomial-membership, minimal-generators}
/// @details Names such a set, from the leading ideal under an order that compares degrees first.
std::vector<std::string> free_variables(const std::vector<std::string>& variables,
                                        MonomialIdeal leading, std::size_t codimension);

/// From the leading ideal under an order that compares degrees first.
Dimension dimension_of(const std::vector<std::string>& variables, const MonomialIdeal& leading);

/// The number of standard monomials; 0 if there is no end to them.
std::size_t degree_of(const Ideal& ideal);

}  // namespace detail

}  // namespace groebner
