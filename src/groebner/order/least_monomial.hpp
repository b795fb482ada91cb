/// @file
/// Why the named orders are well-orders: two ways to find the least monomial of a set.
#pragma once

#include "groebner/algebra/monomial_order.hpp"

namespace groebner::theory {

/// @result{lex-is-order} Proposition: Lex is a monomial order
/// For every number of variables, lex is a monomial order.
/// @sources{hr 2.1.3, eu 3.7}
/// @uses{monomial-order, lex}
/// @details The proof finds the least element of a set one exponent at a time, and so does this
/// function, without ever comparing two monomials. Throws an InputError if the set is empty.
Monomial lex_least(Monomials set);

/// @result{graded-orders-are-orders} Proposition: Grlex and grevlex are monomial orders
/// Grlex and grevlex are monomial orders. Under either, only finitely many monomials are smaller
/// than a given one.
/// @sources{eu 3.7}
/// @uses{monomial-order, grlex, grevlex, lex-is-order}
/// @details Lists those smaller than `m`, least first, by a search of the degrees up to that of
/// `m`. The list is complete only if `order` compares degrees first.
Monomials predecessors(const MonomialOrder& order, const Monomial& m);

}  // namespace groebner::theory
