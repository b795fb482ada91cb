/// @file
/// Why rewriting comes to an end, whatever is chosen along the way.
#pragma once

#include <compare>
#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "groebner/division/rewriting.hpp"

namespace groebner::theory {

/// @result{polynomial-order} Definition: The order on polynomials
/// Fix a monomial order, and list the monomials of $f$, and those of $g$, from the largest down.
/// Say that $f ≺ g$ if $f$ has the smaller monomial at the first place where the lists differ, or
/// if its list is a proper beginning of that of $g$. So $0 ≺ g$ for every $g ≠ 0$. Coefficients
/// play no part: polynomials with the same monomials are *equivalent*.
/// @sources{ja s3.1-polynomial-order}
/// @uses{total-degree, monomial-order}
std::weak_ordering compare_polynomials(const Polynomial& f, const Polynomial& g);

/// @result{reduction-descends} Lemma: Reduction descends
/// If $f →_G h$ by a step at the term $u$, then $f$ and $h$ have the same terms above $u$, and the
/// monomial of $u$ does not occur in $h$. Hence $h ≺ f$.
/// @sources{ja 3.5}
/// @uses{reduction-step, polynomial-order, leading-term-rules}
/// @details Returns the witness: the largest term of `f` that `h` lacks, if the two agree above it
/// and its monomial is gone from `h`. For a pair that does not descend so, it returns nothing.
std::optional<Term> point_of_descent(const Polynomial& f, const Polynomial& h);

/// Picks one of the steps on offer, of which there is at least one, by its position.
using Strategy = std::function<std::size_t(const std::vector<Reduction>&)>;

/// Steps that follow one another: $start →_G^* end$.
struct ReductionChain {
  Polynomial start;
  std::vector<Reduction> steps;

  /// Where the chain arrives.
  [[nodiscard]] const Polynomial& result() const {
    return steps.empty() ? start : steps.back().result;
  }
};

/// @result{reduction-terminates} Theorem: Reduction terminates
/// Let $G$ be a finite set of non-zero polynomials. There is no infinite chain
/// $f →_G f' →_G f'' →_G ⋯$. So every polynomial has a normal form, and every way of choosing the
/// steps arrives at one.
/// @sources{ja 3.6}
/// @uses{normal-form, reduction-descends, monomial-order}
/// @details Takes the steps that `choose` picks until none is left. The checks play random
/// strategies, and on small inputs search the whole graph for a cycle.
ReductionChain normalise(const Polynomial& f, const Polynomials& rules, const Strategy& choose);

}  // namespace groebner::theory
