// The pictures of the chapters on geometry.
#include <string>

#include "curves.hpp"
#include "figure.hpp"
#include "groebner/algebra/consequences.hpp"
#include "groebner/text/read.hpp"

namespace groebner::figures {
namespace {

using detail::Point;
using detail::Svg;
namespace colour = detail::colour;

Svg real_variety(const char* equations, const char* variables = "x, y") {
  return panel_with(read_polynomials(make_ring(variables, "grlex"), equations), "Real curves");
}

void mark_hole(Svg& svg, Point p) {
  svg.circle(on_panel(p), 5, {.fill = "white", .stroke = colour::ink, .width = 1.6});
}

std::string draw_common_roots() {
  Svg svg = real_variety("(x^2 - 1)(x - 2) - y, (x^2 - 1)(x + 2) - y");
  for (const double x : {-1.0, 1.0}) svg.circle(on_panel({x, 0}), 5.5, {.fill = colour::ink});
  return svg.str();
}

std::string draw_difference() {
  Svg svg = real_variety("x^2 + y^2 - 4");
  for (const double y : {-2.0, 2.0}) mark_hole(svg, {0, y});
  return svg.str();
}

std::string draw_shadow() {
  Svg svg = real_variety("x*t - 1", "x, t");
  for (const double side : {-1.0, 1.0}) {
    for (const double x : {0.4 * side, 0.7 * side, 1.2 * side}) {
      const Point tip = on_panel({x, 0.06 * side});
      svg.polyline({on_panel({x, 1 / x}), tip}, {.stroke = colour::ink, .width = 0.8});
      svg.polyline({{tip.x - 3, tip.y - (6 * side)}, tip, {tip.x + 3, tip.y - (6 * side)}},
                   {.stroke = colour::ink, .width = 0.8});
    }
  }
  svg.polyline({on_panel({-3.3, 0}), on_panel({3.3, 0})}, {.stroke = colour::orange, .width = 3});
  mark_hole(svg, {0, 0});
  return svg.str();
}

std::string draw_finite_circle() {
  const Ring ring = make_ring("x, y", "grlex", "GF(7)");
  const Polynomials circle = read_polynomials(ring, "x^2 + y^2 - 1");
  Svg svg = panel_with({}, "A circle over a finite field");
  for (int x = -3; x <= 3; ++x) {
    for (int y = -3; y <= 3; ++y) {
      const bool is_on =
          theory::is_common_zero({ring.field().element(x), ring.field().element(y)}, circle);
      svg.circle(on_panel({1.0 * x, 1.0 * y}), is_on ? 7 : 2.5,
                 {.fill = is_on ? colour::blue : colour::faint});
    }
  }
  return svg.str();
}

Point foot_of(Point p, Point a, Point b) {
  const Point d{b.x - a.x, b.y - a.y};
  const double t = (((p.x - a.x) * d.x) + ((p.y - a.y) * d.y)) / ((d.x * d.x) + (d.y * d.y));
  return {a.x + (t * d.x), a.y + (t * d.y)};
}

std::string draw_altitudes() {
  Svg svg(360, 260, "The altitudes of a triangle");
  const Point a{40, 220};
  const Point b{320, 220};
  const Point c{140, 35};
  svg.polyline({a, b, c, a}, {.stroke = colour::ink, .width = 1.8});
  svg.polyline({a, foot_of(a, b, c)}, {.stroke = colour::blue, .width = 1.8});
  svg.polyline({b, foot_of(b, a, c)}, {.stroke = colour::blue, .width = 1.8});
  svg.polyline({c, foot_of(c, a, b)}, {.stroke = colour::orange, .width = 1.8});
  const Point meeting{c.x, a.y - ((c.x - a.x) * (b.x - c.x) / (a.y - c.y))};
  svg.circle(meeting, 5, {.fill = colour::ink});
  svg.text({a.x, a.y + 24}, "(0, 0)", {});
  svg.text({b.x, b.y + 24}, "(b, 0)", {});
  svg.text({c.x, c.y - 14}, "(u, v)", {});
  svg.text({meeting.x + 42, meeting.y + 2}, "(x, y)", {});
  return svg.str();
}

const Figure node{"variety-node", [] { return real_variety("x^3 + 2x^2 - y^2").str(); }};
const Figure cusp{"variety-cusp", [] { return real_variety("x^3 - y^2").str(); }};
const Figure joined{"variety-union", [] { return real_variety("x(x^2 + y^2 - 4)").str(); }};
const Figure difference{"variety-difference", draw_difference};
const Figure common_roots{"common-roots", draw_common_roots};
const Figure hyperbola_shadow{"hyperbola-shadow", draw_shadow};
const Figure finite_circle{"finite-circle", draw_finite_circle};
const Figure altitudes{"altitudes", draw_altitudes};

}  // namespace
}  // namespace groebner::figures
