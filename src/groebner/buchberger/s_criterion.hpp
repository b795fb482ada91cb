/// @file
/// The finite test for being a Gröbner basis.
#pragma once

#include <optional>
#include <vector>

#include "groebner/buchberger/steps.hpp"

namespace groebner {

/// A pair whose S-polynomial leaves a remainder.
struct FailingPair {
  Pair pair;
  /// It lies in the ideal, yet no leading term of the list divides its own.
  Polynomial remainder;
};

/// @result{s-criterion} Theorem: Buchberger's S-criterion
/// For non-zero polynomials $G = (g₁, …, gₜ)$ the following are equivalent.
///
/// 1. $G$ is a Gröbner basis of $⟨G⟩$.
/// 2. Every $S(gᵢ, gⱼ)$ with $i < j$ leaves the remainder $0$ on division by $G$, listed in some
///    order that may differ from pair to pair.
/// 3. $S(gᵢ, gⱼ) →_G^* 0$ for all $i < j$.
///
/// If they hold, these remainders are $0$ however $G$ is listed.
/// @sources{eu 3.27, ja 4.8, pl criterion, hr 2.5.6, es 4.4.17}
/// @uses{lcm-criterion, lcm-representation, s-polynomial-cancels, ideal-membership, division-is-reduction}
/// @details Returns the first pair that fails, if any does. Zeros in the list are ignored.
std::optional<FailingPair> first_failing_pair(const Polynomials& list,
                                              const Observer& observe = {});

/// Whether `list` is a Gröbner basis of the ideal that it generates.
bool is_groebner_basis(const Polynomials& list);

namespace theory {
/// The proof of @see_result{s-criterion}, carried out. From any representation `h`, it lowers the
/// top monomial with the quotients of the S-polynomials, and returns each stage up to a standard
/// one. Throws an InputError if a pair that it needs leaves a remainder.
std::vector<Polynomials> lower_by_division(const Polynomials& h, const Polynomials& list);
}  // namespace theory

}  // namespace groebner
