#include "curves.hpp"

#include <array>
#include <cmath>
#include <vector>

namespace groebner::figures {
namespace {

using detail::Point;
using detail::Svg;
namespace colour = detail::colour;

constexpr double reach = 3.3;  // a panel shows the coordinates from −reach to reach
constexpr double unit = 38;
constexpr int cells = 83;
constexpr Point panel_centre{140, 135};

double elevation(const Polynomial& f, Point p) {
  double sum = 0;
  for (const auto& [c, m] : f.terms()) {
    sum += c.get_if<Rational>()->convert_to<double>() * std::pow(p.x, m[0]) * std::pow(p.y, m[1]);
  }
  return sum;
}

// Where f changes sign along the edges of one cell of the grid.
std::vector<Point> crossings(const Polynomial& f, int column, int row) {
  const auto node = [](int i, int j) {
    return Point{reach * ((2.0 * i / cells) - 1), reach * ((2.0 * j / cells) - 1)};
  };
  const std::array corners{node(column, row), node(column + 1, row), node(column + 1, row + 1),
                           node(column, row + 1)};
  std::vector<Point> found;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Point p = corners.at(i);
    const Point q = corners.at((i + 1) % corners.size());
    const double at_p = elevation(f, p);
    const double at_q = elevation(f, q);
    if ((at_p < 0) == (at_q < 0)) continue;
    const double t = at_p / (at_p - at_q);
    found.push_back({std::lerp(p.x, q.x, t), std::lerp(p.y, q.y, t)});
  }
  return found;
}

void draw_curve(Svg& svg, const Polynomial& f, const char* stroke) {
  for (int column = 0; column < cells; ++column) {
    for (int row = 0; row < cells; ++row) {
      const std::vector<Point> ends = crossings(f, column, row);
      if (ends.size() != 2) continue;
      svg.polyline({on_panel(ends[0]), on_panel(ends[1])}, {.stroke = stroke, .width = 2.2});
    }
  }
}

}  // namespace

Point on_panel(Point p) { return {panel_centre.x + (p.x * unit), panel_centre.y - (p.y * unit)}; }

Svg panel_with(const Polynomials& curves, const std::string& title) {
  Svg svg(280, 284 + (28.0 * static_cast<double>(curves.size())), title);
  for (const Point end : {Point{reach, 0}, Point{0, reach}}) {
    svg.polyline({on_panel({-end.x, -end.y}), on_panel(end)}, {.stroke = colour::faint});
  }
  double baseline = panel_centre.y + (reach * unit) + 8;
  for (std::size_t i = 0; i < curves.size(); ++i) {
    const char* shade = i == 0 ? colour::blue : colour::orange;
    draw_curve(svg, curves[i], shade);
    baseline += 28;
    svg.text({panel_centre.x, baseline}, detail::as_label(curves[i]), {.colour = shade});
  }
  return svg;
}

}  // namespace groebner::figures
