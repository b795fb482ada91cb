/// @file
/// Solutions as the roots of one polynomial.
#pragma once

#include <cstddef>
#include <vector>

#include "groebner/solve/dense.hpp"
#include "groebner/solve/traces.hpp"

namespace groebner::detail::solving {

/// Exact values are found unasked for a coordinate up to this degree.
inline constexpr std::size_t degree_worth_naming = 64;
/// Up to this degree it pays to divide by the denominator, which makes all numbers short.
inline constexpr std::size_t degree_worth_inverting = 16;

/// Solutions of one multiplicity: for each root $θ$ of `f`, the point $(g₁(θ), …, gₙ(θ))/g₀(θ)$.
struct Family {
  std::size_t multiplicity;
  IntegerPoly f;                        ///< primitive and squarefree
  std::vector<IntegerPoly> numerators;  ///< $g₁, …, gₙ$
  IntegerPoly denominator;              ///< $g₀$
  bool is_irreducible = false;          ///< false if that is not known
  bool has_nothing_to_name = false;     ///< likewise
};

/// From $g₁, …, gₙ, g₀$, over a common denominator, which cancels.
Family family_of(std::size_t multiplicity, IntegerPoly f, std::vector<RationalPoly> list);

/// The part of a family that belongs to a factor of its `f`.
Family restricted(const Family& family, IntegerPoly factor);

/// The irreducible parts of each family. Unless `at_any_cost`, a part stays whole if it is very large, or
/// has no value that is worth naming.
std::vector<Family> factored(std::vector<Family> families, bool at_any_cost);

/// Whether the form has the value $θ$ at the point of each root $θ$, so that no two points coincide.
bool gives_back_the_root(const Form& form, const Family& family);
bool is_the_root(std::size_t variable, const Family& family);

}  // namespace groebner::detail::solving
