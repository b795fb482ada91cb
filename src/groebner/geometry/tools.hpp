/// @file
/// What the chapters on geometry share: substitution, new variables, and a basis to compute with.
#pragma once

#include <cstddef>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::detail {

/// `f` with one of `values`, which lie in `target`, put in for each variable.
Polynomial composed(const Polynomial& f, const Polynomials& values, const Ring& target);

/// Each variable of the ring, as a polynomial.
Polynomials variables_of(const Ring& ring);

Polynomial one_of(const Ring& ring);

/// The ring with a new variable before the others, under an order that eliminates it.
Ring with_helper_variable(const Ring& ring);

/// Each of the list in another ring, as by change_ring().
Polynomials all_in(const Ring& ring, const Polynomials& list);

/// Both lists, one after the other.
Polynomials both(Polynomials first, const Polynomials& second);

/// The reduced basis, by the course's own algorithm.
Polynomials course_reduced_basis(const Polynomials& generators);

/// The degree in one variable; 0 for the zero polynomial.
Exponent degree_in(std::size_t variable, const Polynomial& f);

/// What multiplies the `d`-th power of one variable: a polynomial in the others.
Polynomial coefficient_in(std::size_t variable, Exponent d, const Polynomial& f);

/// $f/g$, where $g$ is known to divide $f$.
Polynomial exact_quotient(const Polynomial& f, const Polynomial& g);

}  // namespace groebner::detail
