/// @file
/// Choices about how a basis is computed. None of them changes the reduced basis.
#pragma once

#include <cstdint>

#include "groebner/buchberger/steps.hpp"

namespace groebner {

/// The values of `--algorithm`.
enum class Algorithm : std::uint8_t {
  automatic,  ///< whichever suits the input
  rounds,     ///< buchberger_rounds()
  repeat,     ///< buchberger_repeat()
  queue,      ///< buchberger_queue()
  sweep,      ///< buchberger_sweep()
  criteria,   ///< buchberger_criteria()
};

/// Set the members by name, as in `{.algorithm = Algorithm::sweep}`.
struct Options {
  Algorithm algorithm = Algorithm::automatic;
  Convention convention = Convention::monic;
  Observer observe = {};  ///< is told of each step from the generators to the basis
};

/// A Gröbner basis as the chosen algorithm leaves it: the non-zero generators, then what it added.
Polynomials groebner_basis(const Polynomials& generators, const Options& options = {});

}  // namespace groebner
