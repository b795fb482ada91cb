// The picture of chapter 1: three bases of one ideal, as curves.

#include <array>
#include <cmath>
#include <cstddef>
#include <string>
#include <vector>

#include "figure.hpp"
#include "groebner/algebra/consequences.hpp"
#include "groebner/explain/svg.hpp"
#include "groebner/ideal/ideal.hpp"
#include "groebner/text/read.hpp"

namespace groebner::figures {
namespace {

using detail::Point;
using detail::Svg;
namespace colour = detail::colour;

constexpr double reach = 3.3;  // a panel shows the coordinates from −reach to reach
constexpr double unit = 38;
constexpr int cells = 83;

Point on_panel(Point centre, Point p) { return {centre.x + (p.x * unit), centre.y - (p.y * unit)}; }

double height(const Polynomial& f, Point p) {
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
    const double at_p = height(f, p);
    const double at_q = height(f, q);
    if ((at_p < 0) == (at_q < 0)) continue;
    const double t = at_p / (at_p - at_q);
    found.push_back({std::lerp(p.x, q.x, t), std::lerp(p.y, q.y, t)});
  }
  return found;
}

void draw_curve(Svg& svg, Point centre, const Polynomial& f, const char* stroke) {
  for (int column = 0; column < cells; ++column) {
    for (int row = 0; row < cells; ++row) {
      const std::vector<Point> ends = crossings(f, column, row);
      if (ends.size() != 2) continue;
      svg.polyline({on_panel(centre, ends[0]), on_panel(centre, ends[1])},
                   {.stroke = stroke, .width = 2.2});
    }
  }
}

void mark_integer_zeros(Svg& svg, Point centre, const Polynomials& basis) {
  const Field& k = basis.front().ring().field();
  for (int x = -3; x <= 3; ++x) {
    for (int y = -3; y <= 3; ++y) {
      if (!theory::is_common_zero({k.element(x), k.element(y)}, basis)) continue;
      svg.circle(on_panel(centre, {1.0 * x, 1.0 * y}), 5.5, {.fill = colour::ink});
    }
  }
}

void draw_panel(Svg& svg, Point centre, const Polynomials& basis) {
  for (const Point end : {Point{reach, 0}, Point{0, reach}}) {
    svg.polyline({on_panel(centre, {-end.x, -end.y}), on_panel(centre, end)},
                 {.stroke = colour::faint});
  }
  double baseline = centre.y + (reach * unit) + 8;
  for (std::size_t i = 0; i < basis.size(); ++i) {
    const char* shade = i == 0 ? colour::blue : colour::orange;
    draw_curve(svg, centre, basis[i], shade);
    baseline += 28;
    svg.text({centre.x, baseline}, detail::as_label(basis[i]), {.colour = shade});
  }
  mark_integer_zeros(svg, centre, basis);
}

std::string draw_curves() {
  const Ring ring = make_ring("x, y", "lex");
  const Polynomials f = read_polynomials(ring, "x^2 + y^2 - 5, xy - 2");
  const Polynomial twice = f[1] + f[1];
  Svg svg(860, 340, "Three pairs of curves that meet in the same four points");
  draw_panel(svg, {140, 135}, f);
  draw_panel(svg, {430, 135}, {f[0] + twice, f[0] - twice});
  const Polynomials g = Ideal(ring, f).basis();
  draw_panel(svg, {720, 135}, {g[0] + g[0], g[1]});  // doubled, for a label without fractions
  return svg.str();
}

const Figure curves{"ideal-curves", draw_curves};

}  // namespace
}  // namespace groebner::figures
