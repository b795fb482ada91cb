// The pictures and values of the chapter on monomial ideals.

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "figure.hpp"
#include "groebner/monomial/dickson.hpp"
#include "groebner/monomial/minimal_generators.hpp"
#include "groebner/text/read.hpp"
#include "json_list.hpp"
#include "lattice.hpp"

namespace groebner::figures {
namespace {

using detail::Anchor;
using detail::Point;
using detail::Svg;
using theory::Box;
using theory::Monoideal;
namespace colour = detail::colour;

// Both conditions grow with each coordinate, so the far corner of a box decides.
Monoideal hyperbola() {
  return {2, [](const Box& box) { return std::uint64_t{box[0]} * box[1] >= 6; }};
}

Monoideal hyperboloid() {
  return {3, [](const Box& box) {
            const auto side = [&](std::size_t i) { return std::min<Exponent>(box[i], 3); };
            return (side(0) * side(1)) + (side(1) * side(2)) + (side(2) * side(0)) >= 3;
          }};
}

// The height at which the proof stops slicing.
Exponent last_height(const Monoideal& monoideal) {
  return theory::dickson(monoideal).back().exponents().back();
}

void draw_row(Svg& svg, const Lattice& lattice, const Monoideal& row, double height,
              const char* ink) {
  for (const Monomial& start : theory::dickson(row)) {
    svg.polyline({lattice.at(start[0], height), lattice.at(lattice.columns + 0.5, height)},
                 {.stroke = ink, .width = 2});
    for (Exponent a = start[0]; a <= lattice.columns; ++a) {
      svg.circle(lattice.at(a, height), 4, {.fill = ink});
    }
  }
}

std::string rows() {
  Svg svg(540, 520, "A monoideal in the plane, cut into rows");
  const Lattice lattice{.origin = {45, 475}, .unit = 45, .columns = 8, .rows = 8};
  lattice.draw_dots(svg);
  lattice.draw_axes(svg, "a", "b");
  for (Exponent b = 0; b <= lattice.rows; ++b) {
    draw_row(svg, lattice, theory::slice_at(hyperbola(), b), b, colour::blue);
  }
  for (const Monomial& generator : theory::dickson(hyperbola())) {
    svg.circle(lattice.at(generator), 9, {.fill = colour::blue});
  }
  const double above = lattice.rows + 1.6;
  draw_row(svg, lattice, theory::shadow(hyperbola()), above, colour::orange);
  const Point end = lattice.at(lattice.columns + 0.7, above);
  svg.text({end.x, end.y + 6}, "shadow", {.colour = colour::orange, .anchor = Anchor::start});
  return svg.str();
}

std::vector<Point> edge_of(const Monoideal& monoideal, const Lattice& lattice) {
  Monomials corners = theory::minimal_generators(monoideal);
  std::ranges::sort(corners, {}, &Monomial::exponents);
  std::vector<Point> edge;
  double level = lattice.rows + 0.5;
  for (const Monomial& corner : corners) {
    edge.push_back(lattice.at(corner[0], level));
    edge.push_back(lattice.at(corner));
    level = corner[1];
  }
  edge.push_back(lattice.at(lattice.columns + 0.5, level));
  return edge;
}

std::string slices() {
  constexpr Point panel{215, 260};
  const Exponent last = last_height(hyperboloid());
  // Two to a row, so that they can be read on a phone.
  const auto corner_of = [&](Exponent c) {
    const Exponent line = c / 2;
    return Point{panel.x * (c % 2), panel.y * line};
  };
  Svg svg(2 * panel.x, corner_of(last).y + panel.y,
          "The slices of a monoideal in space, growing to its shadow");
  for (Exponent c = 0; c <= last; ++c) {
    const Point origin{corner_of(c).x + 35, corner_of(c).y + 190};
    const Lattice lattice{.origin = origin, .unit = 33, .columns = 4, .rows = 4};
    const MonomialIdeal slice(2, theory::dickson(theory::slice_at(hyperboloid(), c)));
    lattice.shade(svg, slice);
    lattice.draw_dots(svg);
    lattice.draw_axes(svg, "a", "b");
    svg.polyline(edge_of(theory::shadow(hyperboloid()), lattice),
                 {.stroke = colour::orange, .width = 3});
    for (const Monomial& corner : slice.corners()) {
      svg.circle(lattice.at(corner), 6, {.fill = colour::blue});
    }
    lattice.caption(svg, "c = " + std::to_string(c));
  }
  return svg.str();
}

std::string generators_of(const Monoideal& monoideal) {
  const Ring ring = make_ring(monoideal.variable_count == 2 ? "x, y" : "x, y, z");
  Polynomials list;
  for (const Monomial& m : theory::dickson(monoideal)) {
    list.emplace_back(ring, Term{ring.field().one(), m});
  }
  return json_list(list);
}

std::string list_generators() {
  return R"({"hyperbola": )" + generators_of(hyperbola()) +                  //
         R"(, "shadow": )" + generators_of(theory::shadow(hyperboloid())) +  //
         R"(, "generators": )" + generators_of(hyperboloid()) +              //
         R"(, "height": )" + std::to_string(last_height(hyperboloid())) + "}\n";
}

const Figure rows_figure{"dickson-rows", rows};
const Figure slices_figure{"dickson-slices", slices};
const Figure dickson_values{"dickson-values", list_generators};

}  // namespace
}  // namespace groebner::figures
