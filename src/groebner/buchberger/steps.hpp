/// @file
/// The steps that the algorithms report. Worked solutions, cofactors, progress and the checks
/// of loop invariants all read this one stream.
///
/// Steps act on a working list that starts as the generators. An index is a position in that
/// list at the moment of the step, counted from 0.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <variant>

#include "groebner/buchberger/s_polynomial.hpp"
#include "groebner/division/division.hpp"

namespace groebner {

/// Two positions, with `first < second`. Pairs compare lexicographically.
struct Pair {
  std::size_t first;
  std::size_t second;

  auto operator<=>(const Pair& other) const = default;
};

/// A schedule that works in rounds began one.
struct RoundStarted {
  std::size_t number;  ///< counted from 1
};

/// An S-polynomial was divided by the working list.
struct PairDivided {
  Pair pair;
  Multipliers multipliers;
  Polynomial s_polynomial;
  Division division;  ///< elements past the end of its quotients took no part
  bool added;         ///< whether the remainder joined the end of the list
};

/// A criterion showed that a pair needs no division.
struct PairSkipped {
  Pair pair;
  /// The third element, for the chain criterion; none if the leading monomials are coprime.
  std::optional<std::size_t> via;
};

/// An element left the list, and those behind it moved up.
struct ElementDropped {
  std::size_t index;
  /// An element whose leading monomial divides its own; none if the element was zero.
  std::optional<std::size_t> divisor;
};

/// An element was replaced by its remainder on division by the others.
struct ElementReduced {
  std::size_t index;
  Division division;  ///< its own quotient is 0
};

/// An element was multiplied by a constant.
struct ElementScaled {
  std::size_t index;
  Scalar factor;
};

/// Any one step.
using Step = std::variant<RoundStarted, PairDivided, PairSkipped, ElementDropped, ElementReduced,
                          ElementScaled>;

/// Is told of each step as it is made. It may throw to stop the computation.
using Observer = std::function<void(const Step&)>;

/// Does to `list` what `step` did to the working list, so that an observer can follow along.
void apply_step(const Step& step, Polynomials& list);

}  // namespace groebner
