/// @file
/// Ideals that come without generators.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "groebner/algebra/consequences.hpp"
#include "groebner/monomial/monomial_ideal.hpp"

namespace groebner::theory {

/// An ideal $I$, known only by its answers to two questions.
///
/// A theorem about every ideal may not assume that generators are at hand: that there are finitely
/// many is one of the things to prove.
struct GivenIdeal {
  Ring ring;
  /// Is this polynomial in $I$?
  std::function<bool(const Polynomial&)> contains;
  /// Has $I$ a member whose leading monomial lies outside this monomial ideal? If so, name one.
  std::function<std::optional<Polynomial>(const MonomialIdeal&)> member_led_outside;
};

/// The polynomials that vanish at all of `points`. Throws an InputError unless each point has one
/// coordinate for each variable.
GivenIdeal vanishing_ideal(const Ring& ring, const std::vector<Point>& points);

}  // namespace groebner::theory
