#include "lattice.hpp"

namespace groebner::figures {

using detail::Anchor;
using detail::Point;
using detail::Svg;
namespace colour = detail::colour;

Point Lattice::at(double a, double b) const {
  return {origin.x + (a * unit), origin.y - (b * unit)};
}

Point Lattice::at(const Monomial& monomial) const { return at(monomial[0], monomial[1]); }

Monomials Lattice::monomials() const {
  Monomials all;
  for (Exponent a = 0; a <= columns; ++a) {
    for (Exponent b = 0; b <= rows; ++b) all.push_back(Monomial{a, b});
  }
  return all;
}

void Lattice::draw_axes(Svg& svg, const std::string& across, const std::string& up) const {
  const Point right = at(columns + 0.7, 0);
  const Point top = at(0, rows + 0.7);
  svg.arrow(origin, right, {.stroke = colour::ink});
  svg.arrow(origin, top, {.stroke = colour::ink});
  svg.text({right.x + 5, right.y + 5}, across, {.anchor = Anchor::start, .italic = true});
  svg.text({top.x, top.y - 9}, up, {.italic = true});
  for (Exponent a = 0; a <= columns; ++a) {
    svg.text({at(a, 0).x, origin.y + 25}, std::to_string(a), {.size = 15});
  }
  for (Exponent b = 0; b <= rows; ++b) {
    svg.text({origin.x - 13, at(0, b).y + 5}, std::to_string(b),
             {.size = 15, .anchor = Anchor::end});
  }
}

void Lattice::draw_dots(Svg& svg) const {
  for (const Monomial& m : monomials()) svg.circle(at(m), 2.5, {.fill = colour::faint});
}

void Lattice::shade(Svg& svg, const MonomialIdeal& ideal, const std::string& fill) const {
  const Point far = at(columns + 0.5, rows + 0.5);
  for (const Monomial& corner : ideal.corners()) {
    if (corner[0] > columns || corner[1] > rows) continue;
    const Point near = at(corner);
    svg.polygon({near, {far.x, near.y}, far, {near.x, far.y}}, {.fill = fill});
  }
}

void Lattice::caption(Svg& svg, const std::string& text) const {
  svg.text({at(columns / 2.0, 0).x, origin.y + 56}, text, {.size = 19});
}

}  // namespace groebner::figures
