/// @file
/// What follows from the axioms, whichever order is chosen.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>

#include "groebner/order/axioms.hpp"

namespace groebner::theory {

/// @result{order-respects-products} Lemma: Inequalities multiply
/// Under a monomial order or an admissible order, let $a ≤ b$ and $c ≤ d$ be monomials. Then
/// $ac ≤ bd$, and $ac < bd$ unless both $a = b$ and $c = d$.
/// @sources{ja 2.2}
/// @uses{monomial-order, admissible-order}
/// @details Returns $a, b, c, d$ from `sample` for which this fails, if there are any.
std::optional<Monomials> product_counterexample(const Greater& greater, const Monomials& sample);

/// @result{order-refines-divisibility} Lemma: Divisors come first
/// 1. Under a monomial order, $x^α ≥ 1$ for every $α$. So every monomial order is admissible.
/// 2. Under an admissible order, if $x^α$ divides $x^β$ then $x^α ≤ x^β$. In terms of exponents,
///    $α ≤ α + γ$ for all $α, γ ∈ ℕⁿ$.
/// @sources{eu 3.3, ja 2.4, ja 2.5}
/// @uses{monomial-order, admissible-order}
/// @details Returns a divisor and a smaller multiple of it from `sample`, if there are any. Part 1
/// is the case of the divisor 1.
std::optional<Monomials> divisor_counterexample(const Greater& greater, const Monomials& sample);

/// @result{univariate-order} Proposition: One variable, one order
/// The ring $k[x]$ has exactly one monomial order, the order by degree: $1 < x < x² < …$.
/// @sources{eu 3.4}
/// @uses{monomial-order, order-refines-divisibility}
/// @details Says whether the rule is the order by degree on the powers up to `degree`.
bool orders_by_degree(const Greater& greater, Exponent degree);

/// The rule by which a sequence of monomials goes on.
using NextMonomial = std::function<Monomial(const Monomial&)>;

/// @result{descending-chain} Proposition: Every descent ends
/// A total order is a well-order if and only if it has no infinite chain $m₁ > m₂ > m₃ > …$. In
/// particular, under a monomial order every strictly decreasing sequence of monomials is finite.
/// @sources{eu 3.6}
/// @uses{well-order, monomial-order}
/// @details Follows a sequence for as long as it falls, and returns that part; or nothing, if it is
/// still falling after `patience` steps. The checks follow sequences made by rewriting rules.
std::optional<Monomials> finite_descent(const Greater& greater, const Monomial& start,
                                        const NextMonomial& next, std::size_t patience);

}  // namespace groebner::theory
