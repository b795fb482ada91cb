/// @file
/// A small canvas for the pictures, in one palette.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::detail {

/// In pixels, with y growing downwards.
struct Point {
  double x;
  double y;
};

/// Told apart by lightness as well as hue, so that they survive a grey printer.
namespace colour {
inline constexpr const char* ink = "#1f2933";
inline constexpr const char* faint = "#c3cad3";
inline constexpr const char* paper = "#ffffff";
inline constexpr const char* blue = "#1f5fa8";
inline constexpr const char* pale_blue = "#d9e8f8";
inline constexpr const char* orange = "#d9730d";
inline constexpr const char* none = "none";
}  // namespace colour

struct Pen {
  std::string fill = colour::none;
  std::string stroke = colour::none;
  double width = 1;
};

enum class Anchor : std::uint8_t { start, middle, end };

struct Font {
  double size = 20;
  std::string colour = colour::ink;
  Anchor anchor = Anchor::middle;
  bool italic = false;
  bool halo = false;  ///< a rim in the colour of the paper, for text over a drawing
};

/// Collects shapes. All text is escaped.
class Svg {
 public:
  /// `description` is what a screen reader says.
  Svg(double width, double height, const std::string& description);

  void polyline(const std::vector<Point>& points, const Pen& pen);
  void polygon(const std::vector<Point>& points, const Pen& pen);
  void circle(Point centre, double radius, const Pen& pen);
  /// A line with a head at `to`.
  void arrow(Point from, Point to, const Pen& pen);
  /// `at` is on the baseline.
  void text(Point at, const std::string& content, const Font& font);

  [[nodiscard]] std::string str() const { return body_ + "</svg>\n"; }

 private:
  std::string body_;
};

/// A polynomial as a label in a picture: `x₁²y − 3`.
std::string as_label(const Polynomial& f);

}  // namespace groebner::detail
