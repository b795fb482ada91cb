/// @file
/// Every solution of a system.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "groebner/ideal/dimension.hpp"

namespace groebner {

/// One coordinate of a solution.
struct Value {
  /// The real and the imaginary part as rounded decimals; `0` only for zero. Empty in a finite
  /// field, and with parameters.
  std::string re = {};
  std::string im = {};
  /// `1/2`, `sqrt(sqrt(5) - 1)/2` or `root(k, j)`. Empty if it was not sought.
  std::string exact = {};
  std::string latex = {};  ///< `exact`, for LaTeX
  /// The value itself, if `exact` shows it to lie in the field.
  std::optional<Scalar> element = {};
};

struct Solution {
  std::size_t multiplicity;
  bool real;                  ///< false in a finite field, and with parameters
  std::vector<Value> values;  ///< one for each variable
};

/// The variety of an ideal over an algebraically closed field, or its points in a finite one.
struct Solutions {
  Dimension size;
  /// The real ones first, and otherwise by their values. Nothing in positive dimension, and
  /// with parameters where no formulas in square roots were found.
  std::optional<std::vector<Solution>> points = {};
  /// `root(k, j)` is root j of entry k, both counted from 0. The real roots come first, and
  /// otherwise they ascend by real part, then by imaginary part.
  Polynomials minimal_polynomials = {};
  bool proved = true;  ///< false if any step relied on chance
  /// Over $ℚ[a]/(m)$, the root that $a$ is at all the points: the largest real one, or else the
  /// last in the order above.
  std::optional<Value> generator = {};
};

/// @result{finiteness-criterion} Theorem: The finiteness criterion
/// Let $K$ be algebraically closed, and call the points of $V(I)$ the *solutions* of $I$. For any monomial order, these are
/// equivalent: $I$ has finitely many solutions;
/// for each variable, $I$ has a non-zero element in that variable alone; for each variable, some
/// power of it lies in $⟨LT(I)⟩$; there are finitely many standard monomials.
/// @uses{nullstellensatz, macaulay, standard-monomials, larger-field}
bool has_finitely_many_solutions(const Ideal& ideal);

/// Set the members by name, as in `{.digits = 50}`.
struct SolveOptions {
  std::size_t digits = 15;  ///< significant digits of each part
  bool real = false;        ///< only the real solutions
  bool exact = false;       ///< exact values even where they are costly
  bool positive = false;    ///< only the real solutions with every value above 0
};

/// @result{counting-solutions} Theorem: Counting solutions
/// Let $K$ be algebraically closed, and let $I$ have finitely many solutions and $D$ standard monomials. The *multiplicity* $μ(a)$ of a
/// solution $a$ is the dimension of the part of $K[x₁, …, xₙ]/I$ that high powers of all the
/// $xᵢ − aᵢ$ send to zero. Every $μ(a)$ is at least 1, and their sum is $D$. Multiplication by $f$
/// on the quotient has the trace $Tr(f) = ∑ μ(a) f(a)$.
/// @uses{finiteness-criterion, macaulay, larger-field}
/// @details Lists the solutions over $ℂ$, or those with coordinates in a finite field, or
/// formulas in the parameters.
/// Throws a LimitError past the degree or the digits that the manual allows.
Solutions solve(const Ideal& ideal, const SolveOptions& options = {});

namespace detail {

/// The points of some maximal ideals of `ring`, which are under grevlex. The size is left empty.
Solutions solve_each(const std::vector<Ideal>& maximal, const Ring& ring,
                     const SolveOptions& options);

/// Every solution in the finite field, in any dimension, at which none of `nonzero` vanishes.
Solutions list_points(const Ideal& ideal, const Polynomials& nonzero, const SolveOptions& options);

}  // namespace detail

}  // namespace groebner
