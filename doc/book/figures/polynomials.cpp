// The pictures of chapter 1: three bases of one ideal, as curves.

#include <cstddef>
#include <string>
#include <vector>

#include "curves.hpp"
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

void mark_integer_zeros(Svg& svg, const Polynomials& basis) {
  const Field& k = basis.front().ring().field();
  for (int x = -3; x <= 3; ++x) {
    for (int y = -3; y <= 3; ++y) {
      if (!theory::is_common_zero({k.element(x), k.element(y)}, basis)) continue;
      svg.circle(on_panel({1.0 * x, 1.0 * y}), 5.5, {.fill = colour::ink});
    }
  }
}

std::string draw_curves(const Polynomials& basis) {
  Svg svg = panel_with(basis, "Two curves that meet in four points");
  mark_integer_zeros(svg, basis);
  return svg.str();
}

Polynomials circle_and_hyperbola() {
  return read_polynomials(make_ring("x, y", "lex"), "x^2 + y^2 - 5, xy - 2");
}

std::string draw_given() { return draw_curves(circle_and_hyperbola()); }

std::string draw_recombined() {
  const Polynomials f = circle_and_hyperbola();
  const Polynomial twice = f[1] + f[1];
  return draw_curves({f[0] + twice, f[0] - twice});
}

std::string draw_triangular() {
  const Polynomials f = circle_and_hyperbola();
  const Polynomials g = Ideal(f[0].ring(), f).basis();
  return draw_curves({g[0] + g[0], g[1]});  // doubled, for a label without fractions
}

const Figure curves_given{"curves-given", draw_given};
const Figure curves_recombined{"curves-recombined", draw_recombined};
const Figure curves_triangular{"curves-triangular", draw_triangular};

}  // namespace
}  // namespace groebner::figures
