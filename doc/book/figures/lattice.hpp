/// @file
/// The exponents of two variables, as a panel of a picture.
#pragma once

#include <string>

#include "groebner/explain/svg.hpp"
#include "groebner/monomial/monomial_ideal.hpp"

namespace groebner::figures {

/// The points $(a, b)$ with $0 ≤ a ≤ columns$ and $0 ≤ b ≤ rows$, `unit` pixels apart.
struct Lattice {
  detail::Point origin;
  double unit;
  Exponent columns;
  Exponent rows;

  [[nodiscard]] detail::Point at(double a, double b) const;
  [[nodiscard]] detail::Point at(const Monomial& monomial) const;
  /// Every monomial in view.
  [[nodiscard]] Monomials monomials() const;

  /// Arrows, numbers and the names of the variables.
  void draw_axes(detail::Svg& svg, const std::string& across = "x",
                 const std::string& up = "y") const;
  /// A faint dot at every point.
  void draw_dots(detail::Svg& svg) const;
  /// Fills the quadrant above each corner. Draw this first.
  void shade(detail::Svg& svg, const MonomialIdeal& ideal,
             const std::string& fill = detail::colour::pale_blue) const;
  /// A line of text under the panel.
  void caption(detail::Svg& svg, const std::string& text) const;
};

}  // namespace groebner::figures
