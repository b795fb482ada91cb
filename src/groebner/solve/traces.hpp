/// @file
/// A rational univariate representation modulo one prime.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "groebner/engine/settings.hpp"
#include "groebner/engine/staircase.hpp"
#include "groebner/solve/multiplication.hpp"

namespace groebner::detail::solving {

/// A form that seems to take another value at each solution, and the number of those.
struct Separation {
  Form form;
  std::size_t solutions;
};

/// A reduced grevlex basis with finitely many solutions, modulo a prime larger than its degree.
struct BasisImage {
  const engine::Staircase* staircase;  ///< with the monomials as standard_monomials() lists them
  engine::Rows<engine::Coefficient> coefficients;
  engine::Modulus modulus;
};

/// Prefers a variable, and then small coefficients.
Separation find_separation(BasisImage basis, const engine::Settings& settings);

/// @result{univariate-representation} Theorem: The rational univariate representation
/// Let $k$ contain $ℚ$, let $K$ be algebraically closed, let $I$ have finitely many solutions, and
/// let $t$ be a linear form over $k$ with a different value at each. Put $f = ∏ (T − t(a))$, over
/// the solutions $a$, and $x₀ = 1$. Then $f · ∑ⱼ Tr(xᵢtʲ) T^{−j−1}$ is a polynomial $gᵢ ∈ k[T]$ for
/// $i = 0, …, n$, and $f ∈ k[T]$. At the root $θ = t(a)$,
/// $$aᵢ = gᵢ(θ)/g₀(θ) \quad\text{and}\quad μ(a) = g₀(θ)/f'(θ).$$
/// @uses{counting-solutions}
/// @details Returns the coefficients of $g₁, …, gₙ$, $g₀$ and $f$ modulo the prime, or nothing if
/// the form does not take as many values as expected.
std::optional<engine::Rows<engine::Coefficient>> represent(BasisImage basis,
                                                           const Separation& separation,
                                                           const engine::Settings& settings);

}  // namespace groebner::detail::solving
