/// @file
/// Choices about how a basis is computed. None of them changes the reduced basis.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "groebner/buchberger/steps.hpp"

namespace groebner {

/// The values of `--algorithm`.
enum class Algorithm : std::uint8_t {
  automatic,  ///< the course for small input and for an observer, else the engine
  rounds,     ///< buchberger_rounds()
  repeat,     ///< buchberger_repeat()
  queue,      ///< buchberger_queue()
  sweep,      ///< buchberger_sweep()
  criteria,   ///< buchberger_criteria()
  f4,         ///< the engine, wherever it can answer; it takes no observer
};

/// Set the members by name, as in `{.algorithm = Algorithm::sweep}`.
struct Options {
  Algorithm algorithm = Algorithm::automatic;
  Convention convention = Convention::monic;
  Observer observe = {};  ///< is told of each step from the generators to the basis
  bool proved = false;    ///< forbids steps that rely on chance or on lucky primes
  std::optional<std::uint64_t> seed = {};                 ///< repeats a run's random choices
  unsigned threads = 0;                                   ///< 0 for as many as there are cores
  std::function<void(const std::string&)> progress = {};  ///< is told where long work stands
  /// With parameters, is told each element of the field that the answer takes to be defined and not
  /// zero. At values where all of them are, the answer stays right with those values put in.
  std::function<void(const Scalar&)> assume = {};
};

/// An answer and its guarantee.
template <class T>
struct Found {
  T value;
  bool proved;  ///< false if any step relied on chance
};

/// A Gröbner basis as the chosen algorithm leaves it: the non-zero generators, then what it added.
/// The engine leaves the reduced basis. The result is always proved.
Polynomials groebner_basis(const Polynomials& generators, const Options& options = {});

}  // namespace groebner
