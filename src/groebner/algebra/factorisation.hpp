/// @file
/// Unique factorisation, and the part of it that concerns monomials.
#pragma once

#include "groebner/algebra/polynomial.hpp"

namespace groebner::theory {

/// @result{divisibility} Definition: Divisors, units and primes
/// In a domain, $b$ *divides* $a$ if $a = bc$ for some $c$. A *unit* is a divisor of $1$, and two
/// elements are *associates* if one is a unit times the other. Let $p$ be neither zero nor a unit. It
/// is *irreducible* if its only divisors are the units and its own associates. It is *prime* if,
/// whenever it divides a product, it divides one of the factors.
/// @sources{ja s1.3-divisibility}
/// @uses{field, polynomial}
/// @details The units of $k[x₁, …, xₙ]$ are the non-zero constants.
bool are_associates(const Polynomial& f, const Polynomial& g);

/// @result{unique-factorisation} Fact: Unique factorisation
/// The ring $k[x₁, …, xₙ]$ is a domain in which every non-constant polynomial is a product of
/// irreducible ones. The factors are unique up to their order and to constant multiples.
/// @sources{ja 1.5}
/// @uses{divisibility}
/// @details The course never factors a polynomial. It meets only the irreducibles $x₁, …, xₙ$, and
/// this function collects those: it gives the largest monomial that divides $f ≠ 0$. The checks
/// cover what uniqueness says about them: the monomial factor of $fg$ is the product of those of
/// $f$ and $g$, and only terms divide a term. Throws an InputError for the zero polynomial.
Monomial monomial_factor(const Polynomial& f);

}  // namespace groebner::theory
