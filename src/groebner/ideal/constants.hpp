/// @file
/// The engine over parameters and extensions, with the field's constants as more variables.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "groebner/ideal/algorithm.hpp"

namespace groebner::detail {

/// @result{constants-as-variables} Theorem: Constants as variables
/// Let $R = k[a₁, …, aₘ]$, let $P$ be a prime ideal of $R$, and $K$ the field of fractions of $R/P$.
/// Order the monomials of $R[x₁, …, xₙ]$ by their part in $x$ first, under a given order, and
/// then by their part in $a$. Let $G$ be the reduced basis of $⟨F⟩ + ⟨P⟩$ there. Then the non-zero
/// images of $G$ in $K[x₁, …, xₙ]$ are a Gröbner basis of the ideal of the images of $F$.
/// @uses{reduced-basis, basis-by-divisibility, division-algorithm}
/// @details Gives the reduced basis, proved, and tells `options.assume` what it rests on.
Polynomials basis_by_unfolding(const Ring& ring, const Polynomials& generators,
                               const Options& options);

/// Runs `course`. Each time that its steps have trebled, the engine starts afresh with half as many.
/// Returns nothing if `course` is the first to finish.
std::optional<Polynomials> race_by_unfolding(const Ring& ring, const Polynomials& generators,
                                             const Options& options,
                                             const std::function<void()>& course);

}  // namespace groebner::detail
