/// @file
/// Multiplying by a linear form in the quotient modulo a prime, seen from its functionals.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "groebner/engine/quotient_ring.hpp"

namespace groebner::detail::solving {

/// The coefficients $cᵢ$ of $t = ∑ cᵢxᵢ$.
using Form = std::vector<std::int64_t>;

/// A linear map from the quotient to $GF(p)$, by its values at the standard monomials.
using Functional = engine::DenseRow;

/// Takes a functional $ℓ$ to $g ↦ ℓ(tg)$, for a form $t$.
///
/// Most products of $t$ and a standard monomial are short. Only the others are kept as a matrix.
class Multiplication {
 public:
  Multiplication(engine::QuotientRing& quotient, const Form& form,
                 const engine::Arithmetic& arithmetic);

  Functional operator()(const Functional& functional) const;

 private:
  struct Entry {
    std::uint32_t position;
    engine::Coefficient value;
  };

  engine::Arithmetic arithmetic_;
  std::vector<Entry> short_;       // product after product
  std::vector<std::size_t> ends_;  // of each of those
  std::vector<std::size_t> long_;  // the monomials whose products are in the matrix
  std::vector<engine::DenseRow> transposed_;
};

}  // namespace groebner::detail::solving
