// The pictures of chapter 2: orders as paths through the monomials.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>

#include "figure.hpp"
#include "groebner/order/least_monomial.hpp"
#include "groebner/order/matrix_order.hpp"
#include "groebner/order/named_orders.hpp"
#include "lattice.hpp"

namespace groebner::figures {
namespace {

using detail::Point;
using detail::Svg;
namespace colour = detail::colour;

// An arrow that keeps `gap` pixels clear of both ends.
void draw_step(Svg& svg, Point from, Point to, double gap, const char* stroke) {
  const double t = gap / std::hypot(to.x - from.x, to.y - from.y);
  const auto along = [&](double s) {
    return Point{std::lerp(from.x, to.x, s), std::lerp(from.y, to.y, s)};
  };
  svg.arrow(along(t), along(1 - t), {.stroke = stroke, .width = 1.8});
}

// The path through the monomials in view, as far as `last`.
std::string draw_path(const MonomialOrder& order, const Monomial& last) {
  Svg svg(285, 325, "A monomial order as a path through the lattice of exponents");
  const Lattice lattice{.origin = {35, 255}, .unit = 47, .columns = 4, .rows = 4};
  lattice.draw_axes(svg);
  lattice.draw_dots(svg);
  lattice.caption(svg, order.name());
  Monomials path = lattice.monomials();
  std::erase_if(path, [&](const Monomial& m) { return order.greater(m, last); });
  std::ranges::sort(path, [&](const Monomial& a, const Monomial& b) { return order.less(a, b); });
  for (std::size_t i = 1; i < path.size(); ++i) {
    const bool skips = order.less(path[i - 1] * Monomial{0, 1}, path[i]);
    draw_step(svg, lattice.at(path[i - 1]), lattice.at(path[i]), 6,
              skips ? colour::faint : colour::blue);
  }
  for (const Monomial& m : path) svg.circle(lattice.at(m), 4, {.fill = colour::orange});
  return svg.str();
}

// The monomials of degree 3, with x³ at the top, y³ on the left and z³ on the right.
std::string draw_triangle(const MonomialOrder& order) {
  constexpr double middle = 205;
  Svg svg(2 * middle, 340, "The monomials of degree three, in order");
  const Ring ring(Field::rationals(), {"x", "y", "z"}, order);
  const auto at = [&](const Monomial& m) {
    return Point{middle + (56.0 * m[2]) - (56.0 * m[1]), 275 - (84.0 * m[0])};
  };
  Monomials path = theory::predecessors(order, {0, 0, 4});
  std::erase_if(path, [](const Monomial& m) { return m.degree() != 3; });
  for (std::size_t i = 0; i < path.size(); ++i) {
    if (i > 0) draw_step(svg, at(path[i - 1]), at(path[i]), 26, colour::blue);
    const Polynomial monomial(ring, {ring.field().one(), path[i]});
    svg.text({at(path[i]).x, at(path[i]).y + 6}, detail::as_label(monomial), {.italic = true});
  }
  svg.text({middle, 325}, order.name(), {});
  return svg.str();
}

const Figure lex_path{"path-lex", [] { return draw_path(lex(2), {4, 4}); }};
const Figure grlex_path{"path-grlex", [] { return draw_path(grlex(2), {4, 0}); }};
const Figure weight_path{"path-weights", [] { return draw_path(weight_order({2, 3}), {4, 0}); }};
const Figure grlex_triangle{"triangle-grlex", [] { return draw_triangle(grlex(3)); }};
const Figure grevlex_triangle{"triangle-grevlex", [] { return draw_triangle(grevlex(3)); }};

}  // namespace
}  // namespace groebner::figures
