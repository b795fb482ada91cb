/// @file
/// Rings and sets of points that are small enough for the course's own algorithms.
#pragma once

#include <algorithm>

#include "groebner/geometry/tools.hpp"
#include "groebner/geometry/varieties.hpp"
#include "groebner/order/named_orders.hpp"
#include "support/bases.hpp"
#include "support/property.hpp"

namespace groebner::spaces {

inline Field any_small_field() {
  return *gen::coin() ? Field::rationals() : Field::prime(*gen::coin() ? 3 : 7);
}

inline Ring plane_over(const Field& field) { return sample_ring(field, *gen::order(2)); }

/// Every point with coordinates from 0 to `side` − 1.
inline theory::Points grid(const Ring& ring, int side) {
  theory::Points points{{}};
  for (std::size_t i = 0; i < ring.variable_count(); ++i) {
    theory::Points longer;
    for (const theory::Point& a : points) {
      for (int c = 0; c < side; ++c) longer.emplace_back(a).push_back(ring.field().element(c));
    }
    points = longer;
  }
  return points;
}

/// About a third of the grid of side 3.
inline theory::Points some_points(const Ring& ring) {
  theory::Points points = grid(ring, 3);
  std::erase_if(points, [](const theory::Point& /*a*/) { return *gen::index(3) > 0; });
  return points;
}

inline bool holds(const theory::Points& points, const theory::Point& a) {
  return std::ranges::count(points, a) > 0;
}

/// By a test that owes nothing to Euclid or to elimination.
inline bool is_multiple(const Polynomial& f, const Polynomial& of) {
  return of.is_zero() ? f.is_zero() : oracle::is_member(f, {of});
}

inline Polynomial linear_factor(const Ring& ring, std::size_t variable, const Scalar& root) {
  return Polynomial::variable(ring, variable) - Polynomial::constant(ring, root);
}

}  // namespace groebner::spaces
