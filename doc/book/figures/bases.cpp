// The pictures and values of the chapters on Gröbner bases and on reduced bases.

#include <string>
#include <vector>

#include "figure.hpp"
#include "groebner/basis/groebner_basis.hpp"
#include "groebner/basis/leading_ideal.hpp"
#include "groebner/ideal/ideal.hpp"
#include "groebner/monomial/standard_monomials.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/reduced/reduced_basis.hpp"
#include "groebner/text/read.hpp"
#include "json_list.hpp"
#include "lattice.hpp"

namespace groebner::figures {
namespace {

using detail::Point;
using detail::Svg;
namespace colour = detail::colour;

constexpr double width = 600;
constexpr double height = 300;
constexpr Lattice left{.origin = {45, 230}, .unit = 42, .columns = 4, .rows = 4};
constexpr Lattice right{.origin = {345, 230}, .unit = 42, .columns = 4, .rows = 4};

void draw_staircase(Svg& svg, const Lattice& lattice, const MonomialIdeal& ideal,
                    const std::string& caption) {
  lattice.shade(svg, ideal);
  lattice.draw_dots(svg);
  lattice.draw_axes(svg);
  for (const Monomial& m : ideal.corners()) svg.circle(lattice.at(m), 5, {.fill = colour::blue});
  lattice.caption(svg, caption);
}

std::string draw_hidden() {
  const Ring ring = make_ring("x, y", "grlex");
  const Polynomials generators = read_polynomials(ring, "x^3 - 2xy, x^2y - 2y^2 + x");
  const MonomialIdeal shown = leading_ideal(ring, generators);
  const MonomialIdeal whole = Ideal(ring, generators).leading_ideal();
  Svg svg(width, height, "The leading ideal of two generators, and that of their ideal");
  draw_staircase(svg, left, shown, "⟨LT(f₁), LT(f₂)⟩");
  right.shade(svg, whole, "#fbdcb9");
  draw_staircase(svg, right, shown, "⟨LT(I)⟩");
  for (const Monomial& m : whole.corners()) svg.circle(right.at(m), 5, {.fill = colour::orange});
  return svg.str();
}

Polynomials basis_of_four_points(const Ring& ring) {
  const auto point = [&](int x, int y) {
    return theory::Point{ring.field().element(x), ring.field().element(y)};
  };
  return collect_basis(
      theory::vanishing_ideal(ring, {point(0, 0), point(1, 1), point(1, 2), point(0, 3)}));
}

std::string list_bases_of_points() {
  const auto under = [](const char* order) {
    return json_list(basis_of_four_points(make_ring("x, y", order)));
  };
  return R"({"lex": )" + under("lex") + R"(, "grlex": )" + under("grlex") + "}\n";
}

void draw_standard_monomials(Svg& svg, const Lattice& lattice, const std::string& order) {
  const Ring ring = make_ring("x, y", order);
  const MonomialIdeal leading = leading_ideal(ring, basis_of_four_points(ring));
  draw_staircase(svg, lattice, leading, order);
  for (const Monomial& m : standard_monomials(leading).value_or(Monomials())) {
    svg.circle(lattice.at(m), 6, {.fill = colour::paper, .stroke = colour::orange, .width = 3});
  }
}

std::string draw_macaulay() {
  Svg svg(width, height, "The standard monomials of the ideal of four points, under two orders");
  draw_standard_monomials(svg, left, "lex");
  draw_standard_monomials(svg, right, "grlex");
  return svg.str();
}

void draw_tails(Svg& svg, Point origin, const Polynomials& basis, const std::string& caption) {
  const Lattice lattice{.origin = origin, .unit = 70, .columns = 2, .rows = 2};
  const MonomialIdeal leading = leading_ideal(basis[0].ring(), basis);
  draw_staircase(svg, lattice, leading, caption);
  for (const Polynomial& g : basis) {
    for (const auto& [c, m] : g.terms()) {
      if (m == leading_monomial(g)) continue;
      svg.arrow(lattice.at(leading_monomial(g)), lattice.at(m),
                {.stroke = leading.contains(m) ? colour::orange : colour::blue, .width = 2});
    }
  }
}

std::string draw_reduction_of_tails() {
  const Polynomials minimal =
      read_polynomials(make_ring("x, y", "grlex"), "x^2 + xy, xy, y^2 - x/2");
  Svg svg(width, height, "The terms of a minimal basis, and those of the reduced basis");
  draw_tails(svg, {65, 230}, minimal, "minimal");
  draw_tails(svg, {365, 230}, reduced_basis(minimal), "reduced");
  return svg.str();
}

const Figure hidden{"basis-hidden", draw_hidden};
const Figure points{"basis-points", list_bases_of_points};
const Figure macaulay{"basis-macaulay", draw_macaulay};
const Figure tails{"reduced-tails", draw_reduction_of_tails};

}  // namespace
}  // namespace groebner::figures
