#include "groebner/solve/picture.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <utility>

#include "groebner/algebra/error.hpp"
#include "groebner/explain/svg.hpp"
#include "groebner/solve/solve.hpp"
#include "groebner/solve/spelling.hpp"
#include "groebner/text/letters.hpp"
#include "groebner/text/read.hpp"
// After GMP.
#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_mpoly_factor.h>

namespace groebner::detail {
namespace {

constexpr double side = 480;
constexpr double left = 90;
constexpr double top = 30;
constexpr double legend_line = 26;
constexpr std::size_t cells = 241;  // odd, so that no sample lies on an axis of symmetry
constexpr std::size_t longest_label = 44;
constexpr std::array palette{colour::blue, colour::orange, "#2e8b57", "#7b3294"};

using Location = std::array<Rational, 2>;

// The square that is shown.
struct Window {
  Location centre = {};
  Rational radius = 3;

  [[nodiscard]] double along(std::size_t axis, const Rational& value) const {
    const double share =
        Rational((value - centre.at(axis)) / (2 * radius)).convert_to<double>() + 0.5;
    return axis == 0 ? left + (side * share) : top + (side * (1 - share));
  }
};

Window window_around(const std::vector<Location>& places) {
  Window window;
  Rational spread = 0;
  for (std::size_t axis = 0; axis < 2 && !places.empty(); ++axis) {
    const auto [low, high] =
        std::ranges::minmax(places, {}, [&](const Location& p) { return p.at(axis); });
    window.centre.at(axis) = (low.at(axis) + high.at(axis)) / 2;
    spread = std::max(spread, high.at(axis) - low.at(axis));
  }
  if (spread > 0) window.radius = spread;
  return window;
}

// The same curve, with each factor once: a sign changes only across an odd power.
Polynomial without_repeats(const Polynomial& f) {
  fmpq_mpoly_ctx_struct plane{};
  fmpq_mpoly_struct whole{};
  fmpq_mpoly_factor_struct factors{};
  fmpq_mpoly_ctx_init(&plane, 2, ORD_LEX);
  fmpq_mpoly_init(&whole, &plane);
  fmpq_mpoly_factor_init(&factors, &plane);
  fmpq c{0, 1};
  std::array<ulong, 2> exponents{};
  for (const auto& [coefficient, monomial] : f.terms()) {
    fmpq_set_mpq(&c, coefficient.get_if<Rational>()->backend().data());
    exponents = {monomial[0], monomial[1]};
    fmpq_mpoly_set_coeff_fmpq_ui(&whole, &c, exponents.data(), &plane);
  }
  const bool factored = fmpq_mpoly_factor_squarefree(&factors, &whole, &plane) != 0;
  if (factored) fmpq_mpoly_one(&whole, &plane);
  for (slong k = 0; factored && k < factors.num; ++k)
    fmpq_mpoly_mul(&whole, &whole, factors.poly + k, &plane);
  Polynomial result(f.ring());
  for (slong k = 0; k < fmpq_mpoly_length(&whole, &plane); ++k) {
    Rational coefficient;
    fmpq_mpoly_get_term_coeff_fmpq(&c, &whole, k, &plane);
    fmpq_get_mpq(coefficient.backend().data(), &c);
    fmpq_mpoly_get_term_exp_ui(exponents.data(), &whole, k, &plane);
    result += Term{Scalar(coefficient),
                   {static_cast<Exponent>(exponents[0]), static_cast<Exponent>(exponents[1])}};
  }
  fmpq_clear(&c);
  fmpq_mpoly_factor_clear(&factors, &plane);
  fmpq_mpoly_clear(&whole, &plane);
  fmpq_mpoly_ctx_clear(&plane);
  return result;
}

// f on the square from −1 to 1. Moving it there exactly keeps a far or tiny window accurate.
Polynomial on_unit_square(const Polynomial& f, const Window& window) {
  const Ring& ring = f.ring();
  const auto moved = [&](std::size_t axis) {
    return Polynomial::constant(ring, Scalar(window.centre.at(axis))) +
           Scalar(window.radius) * Polynomial::variable(ring, axis);
  };
  Polynomial result(ring);
  for (const auto& [c, m] : f.terms()) result += c * power(moved(0), m[0]) * power(moved(1), m[1]);
  Rational largest = 0;
  for (const Term& term : result.terms())
    largest = std::max(largest, abs(*term.coefficient.get_if<Rational>()));
  return Scalar(1 / largest) * result;
}

// The values at the corners of the cells, by column and row.
using Samples = std::vector<std::vector<double>>;

Samples sampled(const Polynomial& f) {
  Samples samples(cells + 1, std::vector<double>(cells + 1));
  for (const auto& [coefficient, monomial] : f.terms()) {
    const auto c = coefficient.get_if<Rational>()->convert_to<double>();
    std::array<std::array<double, cells + 1>, 2> powers{};
    for (std::size_t k = 0; k <= cells; ++k) {
      const double u = (2 * static_cast<double>(k) / cells) - 1;
      powers[0].at(k) = std::pow(u, monomial[0]);
      powers[1].at(k) = std::pow(-u, monomial[1]);
    }
    for (std::size_t i = 0; i <= cells; ++i) {
      for (std::size_t j = 0; j <= cells; ++j)
        samples[i][j] += c * powers[0].at(i) * powers[1].at(j);
    }
  }
  return samples;
}

// Marching squares: joins the points on a cell's edges at which the sign changes.
void draw_cell(Svg& svg, const Samples& samples, std::size_t i, std::size_t j, const Pen& pen) {
  const std::array<std::pair<std::size_t, std::size_t>, 5> corners{
      {{i, j}, {i + 1, j}, {i + 1, j + 1}, {i, j + 1}, {i, j}}};
  std::vector<Point> crossings;
  for (std::size_t k = 0; k < 4; ++k) {
    const auto [i0, j0] = corners.at(k);
    const auto [i1, j1] = corners.at(k + 1);
    if ((samples[i0][j0] < 0) == (samples[i1][j1] < 0)) continue;
    const double share = samples[i0][j0] / (samples[i0][j0] - samples[i1][j1]);
    const auto between = [&](std::size_t a, std::size_t b) {
      return std::lerp(static_cast<double>(a), static_cast<double>(b), share) * side / cells;
    };
    crossings.push_back({left + between(i0, i1), top + between(j0, j1)});
  }
  const std::size_t half = crossings.size() / 2;
  for (std::size_t k = 0; k < half; ++k)
    svg.polyline({crossings[k], crossings[k + half], crossings[k]}, pen);
}

void draw_curve(Svg& svg, const Polynomial& f, const Window& window, const Pen& pen) {
  if (f.is_constant()) return;
  const Samples samples = sampled(on_unit_square(without_repeats(f), window));
  for (std::size_t i = 0; i < cells; ++i) {
    for (std::size_t j = 0; j < cells; ++j) draw_cell(svg, samples, i, j, pen);
  }
}

// 1, 2 or 5 times a power of ten, for three to seven lines.
Rational grid_step(const Rational& radius) {
  Rational step = 1;
  while (step > radius / 10) step /= 10;
  for (std::size_t k = 0; step * 7 < 2 * radius; ++k)
    step *= k % 3 == 1 ? Rational(5, 2) : Rational(2);
  return step;
}

// A long number gives way to its distance from the first line, whose place the axis then names.
void draw_grid(Svg& svg, const Window& window, const Ring& ring, std::size_t axis) {
  const Rational step = grid_step(window.radius);
  const Rational low = (window.centre.at(axis) - window.radius) / step;
  const Rational first = step * (numerator(low) / denominator(low) + (low > 0 ? 1 : 0));
  const Rational origin = abs(first) > step * 10'000 ? first : 0;
  for (Rational value = first; value <= window.centre.at(axis) + window.radius; value += step) {
    const double at = window.along(axis, value);
    const Pen pen{.stroke = value == 0 ? colour::ink : colour::faint,
                  .width = value == 0 ? 1 : 0.5};
    svg.polyline(axis == 0 ? std::vector<Point>{{at, top}, {at, top + side}}
                           : std::vector<Point>{{left, at}, {left + side, at}},
                 pen);
    std::string number = solving::decimal(value - origin, 6);
    if (number.starts_with('-')) number.replace(0, 1, "−");
    svg.text(axis == 0 ? Point{at, top + side + 20} : Point{left - 8, at + 5}, number,
             {.size = 14, .anchor = axis == 0 ? Anchor::middle : Anchor::end});
  }
  std::string name = as_label(Polynomial::variable(ring, axis));
  if (origin != 0) name += (origin > 0 ? " − " : " + ") + solving::decimal(abs(origin), 40);
  svg.text(axis == 0 ? Point{left + side, top + side + 42} : Point{left, top - 10}, name,
           {.size = 17, .anchor = axis == 0 ? Anchor::end : Anchor::start, .italic = true});
}

std::string legend_of(const Polynomial& f) {
  std::string label;
  for (std::size_t length = 0; const Letter& letter : characters_of(as_label(f))) {
    if (++length > longest_label) return label + "… = 0";
    label += letter.bytes;
  }
  return label + " = 0";
}

// With enough digits to tell them apart in any window that the axes can name.
std::vector<Location> real_solutions(const Ideal& ideal) {
  const auto number = [&](const Value& value) {
    const Scalar c =
        value.element.value_or(read_polynomial(make_ring("x"), value.re).coefficient({0}));
    return *c.get_if<Rational>();
  };
  std::vector<Location> places;
  for (const Solution& point :
       solve(ideal, {.digits = 45, .real = true}).points.value_or(std::vector<Solution>{})) {
    places.push_back({number(point.values[0]), number(point.values[1])});
  }
  return places;
}

}  // namespace

void require_drawable_curves(const Ring& ring) {
  if (ring.variable_count() != 2 || ring.field() != Field::rationals()) {
    throw InputError("curves are drawn in two variables over QQ, not in " + ring.name() +
                     "; 'eliminate' can project a system to two");
  }
}

std::string curves_picture(const Ideal& ideal) {
  require_drawable_curves(ideal.ring());
  const std::vector<Location> places = real_solutions(ideal);
  const Window window = window_around(places);
  const Polynomials& curves = ideal.generators();
  double line = top + side + 44;
  Svg svg(
      left + side + 30, line + (legend_line * static_cast<double>(curves.size())) + 16,
      "The curves of a system, with " + std::to_string(places.size()) + " real solutions marked");
  for (std::size_t axis = 0; axis < 2; ++axis) draw_grid(svg, window, ideal.ring(), axis);
  svg.polygon({{left, top}, {left + side, top}, {left + side, top + side}, {left, top + side}},
              {.stroke = colour::faint});
  for (std::size_t k = 0; k < curves.size(); ++k) {
    const Pen pen{.stroke = palette.at(k % palette.size()), .width = 2.2};
    draw_curve(svg, curves[k], window, pen);
    line += legend_line;
    svg.polyline({{left, line - 5}, {left + 28, line - 5}}, pen);
    svg.text({left + 38, line}, legend_of(curves[k]), {.size = 16, .anchor = Anchor::start});
  }
  for (const auto& [x, y] : places) {
    svg.circle({window.along(0, x), window.along(1, y)}, 5.5,
               {.fill = colour::ink, .stroke = colour::paper, .width = 1.5});
  }
  return svg.str();
}

}  // namespace groebner::detail
