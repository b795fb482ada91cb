#include "groebner/explain/svg.hpp"

#include <array>
#include <charconv>
#include <cmath>

#include "groebner/text/letters.hpp"
#include "groebner/text/notation.hpp"

namespace groebner::detail {
namespace {

// Not through a stream, whose locale might write a decimal comma.
std::string number(double value) {
  std::array<char, 32> digits{};
  return {
      digits.data(),
      std::to_chars(digits.data(), digits.data() + digits.size(), std::round(value * 10) / 10).ptr};
}

std::string escaped(const std::string& text) {
  std::string xml;
  for (const Letter& letter : characters_of(text)) {
    if (letter.bytes.find_first_of("<>&\"") != std::string::npos) {
      xml += "&#" + std::to_string(letter.code) + ";";
    } else {
      xml += letter.code < U' ' ? " " : letter.bytes;
    }
  }
  return xml;
}

std::string attribute(const std::string& name, const std::string& value) {
  return " " + name + "=\"" + escaped(value) + "\"";
}

std::string drawn_with(const Pen& pen) {
  return attribute("fill", pen.fill) + attribute("stroke", pen.stroke) +
         attribute("stroke-width", number(pen.width)) + "/>\n";
}

std::string through(const std::vector<Point>& points) {
  std::string list;
  for (const auto [x, y] : points) list += (list.empty() ? "" : " ") + number(x) + "," + number(y);
  return attribute("points", list);
}

using Digits = std::array<const char*, 10>;
constexpr Digits raised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
constexpr Digits lowered{"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};

}  // namespace

Svg::Svg(double width, double height, const std::string& description)
    : body_(R"(<svg xmlns="http://www.w3.org/2000/svg" role="img" stroke-linejoin="round")" +
            attribute("font-family", "'DejaVu Serif', Georgia, serif") +
            attribute("width", number(width)) + attribute("height", number(height)) +
            attribute("viewBox", "0 0 " + number(width) + " " + number(height)) + ">\n<title>" +
            escaped(description) + "</title>\n") {
  polygon({{0, 0}, {width, 0}, {width, height}, {0, height}}, {.fill = colour::paper});
}

void Svg::polyline(const std::vector<Point>& points, const Pen& pen) {
  body_ += "<polyline" + through(points) + drawn_with(pen);
}

void Svg::polygon(const std::vector<Point>& points, const Pen& pen) {
  body_ += "<polygon" + through(points) + drawn_with(pen);
}

void Svg::circle(Point centre, double radius, const Pen& pen) {
  body_ += "<circle" + attribute("cx", number(centre.x)) + attribute("cy", number(centre.y)) +
           attribute("r", number(radius)) + drawn_with(pen);
}

void Svg::arrow(Point from, Point to, const Pen& pen) {
  const double angle = std::atan2(to.y - from.y, to.x - from.x);
  const double length = 7 + (3 * pen.width);
  const auto behind = [&](double turn, double distance) {
    return Point{to.x - (distance * std::cos(angle + turn)),
                 to.y - (distance * std::sin(angle + turn))};
  };
  polyline({from, behind(0, length / 2)}, pen);
  polygon({to, behind(0.35, length), behind(-0.35, length)}, {.fill = pen.stroke});
}

void Svg::text(Point at, const std::string& content, const Font& font) {
  constexpr std::array anchors{"start", "middle", "end"};
  body_ +=
      "<text" + attribute("x", number(at.x)) + attribute("y", number(at.y)) +
      attribute("font-size", number(font.size)) + attribute("fill", font.colour) +
      attribute("text-anchor", anchors.at(static_cast<std::size_t>(font.anchor))) +
      (font.halo ? attribute("stroke", colour::paper) + R"( stroke-width="5" paint-order="stroke")"
                 : "") +
      (font.italic ? attribute("font-style", "italic") : "") + ">" + escaped(content) + "</text>\n";
}

std::string as_label(const Polynomial& f) {
  // Control characters, which no name has, mark the digits to raise and to lower.
  Notation notation{.times = "", .power = {"", "\1", "\3"}};
  for (const std::string& name : f.ring().variables()) {
    const auto [stem, index] = stem_and_index(name);
    const bool numeric = index.find_first_not_of("0123456789") == std::string::npos;
    notation.variables.push_back(numeric ? stem + "\2" + index + "\3" : name);
    if (characters_of(numeric ? stem : name).size() > 1) notation.times = "·";
  }
  std::string label;
  const Digits* digits = nullptr;
  for (const char c : spell(f, notation)) {
    if (c == '\1') {
      digits = &raised;
    } else if (c == '\2') {
      digits = &lowered;
    } else if (c == '\3') {
      digits = nullptr;
    } else if (digits != nullptr && c >= '0' && c <= '9') {
      label += digits->at(static_cast<std::size_t>(c - '0'));
    } else {
      label += c == '-' ? "−" : std::string(1, c);
    }
  }
  return label;
}

}  // namespace groebner::detail
