/// @file
/// Removing variables from a system, and the questions that come down to it.
#pragma once

#include "groebner/ideal/ideal.hpp"
#include "groebner/ideal/other_rings.hpp"

namespace groebner {

/// The reduced basis of the elimination ideal (@see_result{elimination}) in `target`, which has the variables to keep and any order.
Found<Polynomials> eliminate(const Ideal& ideal, const Ring& target);

/// The reduced basis of $I ∩ J$; see @see_result{intersection}.
Found<Polynomials> intersect(const Ideal& a, const Ideal& b);

/// The reduced basis of $I : J$; see @see_result{ideal-quotient}.
Found<Polynomials> quotient(const Ideal& ideal, const Ideal& by);

/// The reduced basis of $I : f^∞$; see @see_result{saturation}.
Found<Polynomials> saturate(const Ideal& ideal, const Polynomial& f);

/// Whether a power of `f` lies in the ideal; see @see_result{radical-membership}.
Found<bool> radical_contains(const Ideal& ideal, const Polynomial& f);

namespace detail {

/// The ideals from which the functions above eliminate. Each is under `elim(k)`, with the `k`
/// variables to drop first.
Ideal for_elimination(const Ideal& ideal, const Ring& target);
Ideal for_intersection(const Ideal& a, const Ideal& b);
Ideal for_saturation(const Ideal& ideal, const Polynomial& f);

/// The reduced basis of what one of these leaves in `target`.
Found<Polynomials> what_is_left(const Ideal& prepared, const Ring& target);

}  // namespace detail
}  // namespace groebner
