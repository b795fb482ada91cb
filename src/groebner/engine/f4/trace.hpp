/// @file
/// Traverso's trace: what one run of F4 did, cut down to what mattered, for other primes to repeat.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "groebner/engine/f4/echelon.hpp"
#include "groebner/engine/f4/matrix.hpp"
#include "groebner/engine/settings.hpp"
#include "groebner/engine/sparse.hpp"

namespace groebner::detail::engine {

/// A matrix, and the free columns in which each of its outcomes has its terms.
struct TraceStep {
  Matrix matrix;
  std::vector<std::vector<std::uint32_t>> outcomes;
};

/// A second prime, which goes through the whole matrices while the first is learning. A row that
/// vanishes only modulo the first is missing from the trace, and no replay could show that.
struct Witness {
  Modulus modulus;
  Rows<Coefficient> polynomials;  ///< the generators, and then the outcomes so far
};

/// The witness had another rank or support: one of the two primes is unlucky.
struct Disagreement {};

struct Trace {
  std::optional<Witness> witness = {};
  std::vector<TraceStep> steps = {};
  TraceStep interreduction = {};  ///< its outcomes are the tails of the reduced basis
};

/// The matrix with only these rows, and the pivots that they can meet.
Matrix pruned(Matrix matrix, const std::vector<std::size_t>& useful);

/// Appends the echelon form of a step to `polynomials`. Says whether it fits the outcomes.
bool append_outcomes(std::vector<DenseRow> rows, const Rows<std::uint32_t>& outcomes,
                     Rows<Coefficient>& polynomials);

/// The last step of replay(), from the polynomials that the others gave.
std::optional<Rows<Coefficient>> replay_interreduction(const Trace& trace,
                                                       const Rows<Coefficient>& polynomials,
                                                       const Arithmetic& arithmetic);

/// The coefficients of the reduced basis modulo another prime, with no monomial and no zero
/// reduction. Returns nothing if a rank or a support differs: one of the two primes is unlucky.
std::optional<Rows<Coefficient>> replay(const Trace& trace, Rows<Coefficient> generators,
                                        const Arithmetic& arithmetic);

}  // namespace groebner::detail::engine
