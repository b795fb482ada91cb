/// @file
/// Ideals built from points that were chosen first.
#pragma once

#include <cstddef>
#include <vector>

#include "groebner/algebra/consequences.hpp"
#include "groebner/ideal/ideal.hpp"

namespace groebner {

struct KnownPoint {
  theory::Point point;
  std::size_t multiplicity;
};

struct KnownPoints {
  Ideal ideal;
  std::vector<KnownPoint> points;
};

/// Up to `most` distinct points, some of them multiple and many sharing a coordinate, seen after
/// a linear change of coordinates. Call it inside a property.
KnownPoints draw_known_points(const Ring& ring, std::size_t most = 3);

}  // namespace groebner
