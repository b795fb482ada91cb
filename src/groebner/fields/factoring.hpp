/// @file
/// Factoring polynomials with FLINT.
///
/// It takes the constants of a field for variables. So the factors are irreducible over $ℚ$, $GF(p)$
/// and their rational functions, and may split further where there are algebraic constants.
#pragma once

#include <vector>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::detail {

struct PowerOf {
  Polynomial base;
  Exponent exponent;
};

/// Up to a factor in the field, so a constant has none. Short ones come first.
std::vector<PowerOf> factors_of(const Polynomial& f);

struct FoundFactor {
  Polynomial factor;
  bool is_irreducible;  ///< false if that is not known
};

/// The distinct factors over the field itself, as far as Trager's norms find them. That is nearly
/// always all the way, but not in a field of high degree, nor always in a very small one.
std::vector<FoundFactor> factors_over_field(const Polynomial& f);

/// A polynomial with the same zeros, and without the repeated factors that FLINT sees.
Polynomial squarefree_part(const Polynomial& f);

/// Over $ℚ$ or $GF(p)$. The list must not be empty.
Polynomial gcd_of(const Polynomials& list);

/// See @see_result{resultant}. Neither polynomial is zero. Throws a LimitError past the degree 10,000.
Polynomial resultant_of(const Polynomial& f, const Polynomial& g, std::size_t variable);

}  // namespace groebner::detail
