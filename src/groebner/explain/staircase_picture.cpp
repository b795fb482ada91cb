#include "groebner/explain/staircase_picture.hpp"

#include <algorithm>
#include <array>
#include <numbers>
#include <set>
#include <vector>

#include "groebner/algebra/error.hpp"
#include "groebner/explain/svg.hpp"
#include "groebner/monomial/slice.hpp"
#include "groebner/monomial/standard_monomials.hpp"

namespace groebner::detail {
namespace {

constexpr double width = 960;
constexpr double height = 720;
constexpr Exponent max_to_scale = 20;
constexpr std::size_t max_ticks = 48;
constexpr std::size_t max_labelled_corners = 24;

// The exponents marked on one axis: all up to just past the last corner or, where that is too
// many, only those at which the staircase turns.
struct Axis {
  Axis(const MonomialIdeal& ideal, std::size_t variable) {
    std::set<Exponent> marks{0};
    for (const Monomial& corner : ideal.corners()) marks.insert(corner[variable]);
    const Exponent last = *marks.rbegin();
    to_scale = last <= max_to_scale;
    for (Exponent e = 0; to_scale && e <= std::max(last + 1, 2U); ++e) marks.insert(e);
    if (marks.size() > max_ticks) {
      throw LimitError("the staircase turns more than " + std::to_string(max_ticks) +
                       " times along one axis, which is the limit for a picture");
    }
    ticks.assign(marks.begin(), marks.end());
  }

  [[nodiscard]] double place(Exponent e) const {
    return static_cast<double>(std::ranges::find(ticks, e) - ticks.begin());
  }
  [[nodiscard]] double length() const { return static_cast<double>(ticks.size()); }

  std::vector<Exponent> ticks;
  bool to_scale;
};

std::string label_of(const Ring& ring, const Monomial& monomial) {
  return as_label(Polynomial(ring, {ring.field().one(), monomial}));
}

void name_axis(Svg& svg, Point at, const Ring& ring, std::size_t variable, Anchor anchor) {
  svg.text(at, as_label(Polynomial::variable(ring, variable)),
           {.size = 28, .anchor = anchor, .italic = true});
}

void mark_corner(Svg& svg, Point at, const std::string& label, double radius) {
  svg.circle(at, radius, {.fill = colour::blue, .stroke = colour::paper, .width = 2});
  svg.text(
      {at.x + radius + 3, at.y - radius - 3}, label,
      {.size = 24, .colour = colour::blue, .anchor = Anchor::start, .italic = true, .halo = true});
}

void draw_plane(Svg& svg, const Ring& ring, const MonomialIdeal& ideal, const Axis& x,
                const Axis& y) {
  const double unit = std::min((width - 260) / x.length(), (height - 190) / y.length());
  const Point origin{(width - (unit * x.length())) / 2, (height + (unit * y.length())) / 2 - 20};
  const auto at = [&](double i, double j) {
    return Point{origin.x + (i * unit), origin.y - (j * unit)};
  };
  const double right = x.length() - 0.4;
  const double top = y.length() - 0.4;

  Monomials corners = ideal.corners();
  std::ranges::sort(corners, {}, &Monomial::exponents);
  std::vector<Point> edge;
  double level = top;
  for (const Monomial& corner : corners) {
    edge.push_back(at(x.place(corner[0]), level));
    level = y.place(corner[1]);
    edge.push_back(at(x.place(corner[0]), level));
  }
  if (!corners.empty()) edge.push_back(at(right, level));
  std::vector<Point> region = edge;
  region.push_back(at(right, top));
  svg.polygon(region, {.fill = colour::pale_blue});

  svg.arrow(origin, at(x.length() - 0.2, 0), {.stroke = colour::ink, .width = 1.5});
  svg.arrow(origin, at(0, y.length() - 0.2), {.stroke = colour::ink, .width = 1.5});
  name_axis(svg, {at(x.length() - 0.2, 0).x + 10, origin.y + 8}, ring, 0, Anchor::start);
  name_axis(svg, {origin.x, at(0, y.length() - 0.2).y - 14}, ring, 1, Anchor::middle);
  svg.polyline(edge, {.stroke = colour::blue, .width = 3});

  const double radius = std::min(9.0, unit / 5);
  const double digits = std::min(20.0, unit / 1.6);
  for (const Exponent a : x.ticks) {
    svg.text({at(x.place(a), 0).x, origin.y + 34}, std::to_string(a), {.size = digits});
    for (const Exponent b : y.ticks) {
      const bool inside = ideal.contains(Monomial{a, b});
      svg.circle(at(x.place(a), y.place(b)), inside ? radius / 2.5 : radius,
                 {.fill = inside ? colour::blue : colour::orange});
    }
  }
  for (const Exponent b : y.ticks) {
    svg.text({origin.x - 20, at(0, y.place(b)).y + 7}, std::to_string(b),
             {.size = digits, .anchor = Anchor::end});
  }
  for (const Monomial& corner : corners) {
    mark_corner(svg, at(x.place(corner[0]), y.place(corner[1])),
                corners.size() <= max_labelled_corners ? label_of(ring, corner) : "", radius + 2);
  }
}

// Each standard monomial is a cube. They are drawn from the back, so that near ones hide far ones.
void draw_space(Svg& svg, const Ring& ring, const MonomialIdeal& ideal,
                const std::vector<Axis>& axes) {
  const double reach = std::max({axes[0].length(), axes[1].length(), axes[2].length()}) + 0.2;
  // A pile that is finite along x and y stops well short of the ends of those axes.
  const bool is_open = !count_standard_monomials(slice(ideal, 0));
  const double below =
      is_open ? reach : std::max(reach / 2, (axes[0].length() + axes[1].length() - 4) / 2);
  const double unit = (height - 150) / (reach + below);
  const auto at = [&](double i, double j, double k) {
    return Point{(width / 2) + ((j - i) * unit * std::numbers::sqrt3 / 2),
                 60 + ((reach + ((i + j) / 2) - k) * unit)};
  };
  const std::array ends{at(reach, 0, 0), at(0, reach, 0), at(0, 0, reach)};
  for (const Point end : ends) svg.arrow(at(0, 0, 0), end, {.stroke = colour::ink, .width = 1.5});
  name_axis(svg, {ends[0].x - 8, ends[0].y + 16}, ring, 0, Anchor::end);
  name_axis(svg, {ends[1].x + 8, ends[1].y + 16}, ring, 1, Anchor::start);
  name_axis(svg, {ends[2].x, ends[2].y - 12}, ring, 2, Anchor::middle);

  const auto face = [&](const std::vector<Point>& points, const char* fill) {
    svg.polygon(points, {.fill = fill, .stroke = "#8a4a08"});
  };
  for (const Exponent c : axes[2].ticks) {
    for (const Exponent a : axes[0].ticks) {
      for (const Exponent b : axes[1].ticks) {
        if (ideal.contains(Monomial{a, b, c})) break;
        const auto vertex = [&](double i, double j, double k) {
          return at(axes[0].place(a) + i, axes[1].place(b) + j, axes[2].place(c) + k);
        };
        face({vertex(0, 0, 1), vertex(1, 0, 1), vertex(1, 1, 1), vertex(0, 1, 1)}, "#fdebd3");
        face({vertex(1, 0, 0), vertex(1, 1, 0), vertex(1, 1, 1), vertex(1, 0, 1)}, "#f8cf9c");
        face({vertex(0, 1, 0), vertex(1, 1, 0), vertex(1, 1, 1), vertex(0, 1, 1)}, "#f0b169");
      }
    }
  }
  for (const Monomial& m : ideal.corners()) {
    mark_corner(svg, at(axes[0].place(m[0]), axes[1].place(m[1]), axes[2].place(m[2])),
                ideal.corners().size() <= max_labelled_corners ? label_of(ring, m) : "", 8);
  }
}

}  // namespace

void require_drawable_staircase(const Ring& ring) {
  if (ring.variable_count() != 2 && ring.variable_count() != 3) {
    throw InputError("a staircase can be drawn in 2 or 3 variables, but the ring has " +
                     std::to_string(ring.variable_count()) + "; leave out --svg, or set --vars");
  }
}

std::string staircase_picture(const Ring& ring, const MonomialIdeal& ideal) {
  require_drawable_staircase(ring);
  std::vector<Axis> axes;
  axes.reserve(ring.variable_count());
  for (std::size_t i = 0; i < ring.variable_count(); ++i) axes.emplace_back(ideal, i);

  const std::optional<Integer> count = count_standard_monomials(ideal);
  std::string caption = "Blue: " + std::to_string(ideal.corners().size()) +
                        (ideal.corners().size() == 1 ? " corner" : " corners") +
                        ". Orange: " + (count ? count->str() : "infinitely many") +
                        (count == 1 ? " standard monomial." : " standard monomials.");
  if (!std::ranges::all_of(axes, &Axis::to_scale)) caption += " Not to scale.";

  Svg svg(width, height, "The staircase in " + ring.name() + ". " + caption);
  if (axes.size() == 2) {
    draw_plane(svg, ring, ideal, axes[0], axes[1]);
  } else {
    draw_space(svg, ring, ideal, axes);
  }
  svg.text({width / 2, height - 24}, caption, {});
  return svg.str();
}

}  // namespace groebner::detail
