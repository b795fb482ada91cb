/// @file
/// Taking a variety apart.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::theory {

/// @result{prime-irreducible} Proposition: Irreducible varieties and prime ideals
/// A variety $W ≠ ∅$ is *irreducible* if it is not the union of two smaller varieties. An ideal $P$
/// without $1$ is a *prime ideal* if $fg ∈ P$ implies $f ∈ P$ or $g ∈ P$. A variety $W$ is
/// irreducible if and only if $I(W)$ is prime.
/// @uses{variety-operations, closure}
/// @details For a Gröbner basis of $I(W)$. If $f$ and $g$ show that it is not prime, returns
/// equations of two smaller varieties.
std::optional<std::pair<Polynomials, Polynomials>> split_by(const Polynomial& f,
                                                            const Polynomial& g,
                                                            const Polynomials& basis);

/// @result{components} Theorem: Components
/// Every variety is a union $W₁ ∪ … ∪ Wᵣ$ of finitely many irreducible ones, of which none lies in
/// another. These are unique but for their order, and are called its *components*.
/// @uses{prime-irreducible, ascending-chain, closure}
/// @details From Gröbner bases of the prime ideals of any such union, keeps those of the components.
std::vector<Polynomials> irredundant(std::vector<Polynomials> primes);

}  // namespace groebner::theory
