// The pictures and values of the chapter on division.

#include <array>
#include <sstream>
#include <string>

#include "figure.hpp"
#include "groebner/division/division.hpp"
#include "groebner/division/rewriting.hpp"
#include "groebner/text/read.hpp"
#include "json_list.hpp"
#include "lattice.hpp"

namespace groebner::figures {
namespace {

using detail::as_label;
using detail::Point;
using detail::Svg;
namespace colour = detail::colour;

constexpr const char* two_rules = "xy - 1, y^2 - 1";
constexpr const char* three_rules = "xy - 1, y^2 - 1, x - y";
constexpr const char* forking = "xy^2 + y^2";

Ring lex_plane() { return make_ring("x, y", "lex"); }

std::string draw_regions(const char* divisor_list) {
  const Polynomials divisors = read_polynomials(lex_plane(), divisor_list);
  Svg svg(420, 400, "The regions of two divisors");
  constexpr std::array fills{colour::pale_blue, "#f6c995"};
  constexpr std::array names{"Δ₁", "Δ₂"};
  const Lattice lattice{.origin = {65, 300}, .unit = 56, .columns = 5, .rows = 4};
  for (const Monomial& m : lattice.monomials()) {
    const auto region = first_divisor_of(m, divisors);
    const Point at = lattice.at(m);
    svg.circle(at, 21,
               {.fill = region ? fills.at(*region) : colour::paper, .stroke = colour::faint});
    svg.text({at.x, at.y + 6}, region ? names.at(*region) : "Δ₀", {.size = 17});
  }
  // The axes stand clear of the discs.
  const Point corner = lattice.at(-0.55, -0.55);
  const Point right = lattice.at(lattice.columns + 0.7, -0.55);
  const Point top = lattice.at(-0.55, lattice.rows + 0.7);
  svg.arrow(corner, right, {.stroke = colour::ink});
  svg.arrow(corner, top, {.stroke = colour::ink});
  svg.text({right.x + 12, right.y + 5}, "x", {.italic = true});
  svg.text({top.x, top.y - 9}, "y", {.italic = true});
  for (Exponent a = 0; a <= lattice.columns; ++a) {
    svg.text({lattice.at(a, 0).x, corner.y + 20}, std::to_string(a), {.size = 15});
  }
  for (Exponent b = 0; b <= lattice.rows; ++b) {
    svg.text({corner.x - 12, lattice.at(0, b).y + 5}, std::to_string(b), {.size = 15});
  }
  svg.text({lattice.at(lattice.columns / 2.0, 0).x, corner.y + 52},
           "f₁ = " + as_label(divisors[0]) + ",  f₂ = " + as_label(divisors[1]), {.size = 19});
  return svg.str();
}

// In the language of Graphviz.
std::string graph_of(const char* rule_list) {
  const Polynomials rules = read_polynomials(lex_plane(), rule_list);
  const auto [nodes, arrows] =
      theory::rewriting_graph(read_polynomial(lex_plane(), forking), rules).value();
  std::ostringstream dot;
  dot << "digraph {\n  bgcolor=transparent; ranksep=0.3; nodesep=0.3\n"
      << "  node [shape=box, style=rounded, fontname=serif, height=0.35]\n"
      << "  edge [fontname=serif, fontsize=12, arrowsize=0.7]\n";
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    dot << "  " << i << " [label=\"" << as_label(nodes[i]) << '"';
    if (theory::is_normal_form(nodes[i], rules)) {
      dot << R"(, style="rounded,filled,bold", fillcolor=")" << colour::pale_blue << '"';
    }
    dot << "]\n";
  }
  for (const auto& [from, to, rule] : arrows) {
    dot << "  " << from << " -> " << to << " [label=\" " << rule + 1 << "\"]\n";
  }
  return dot.str() + "}\n";
}

std::string forms_of(const char* f, const char* rules) {
  return json_list(
      theory::normal_forms(read_polynomial(lex_plane(), f), read_polynomials(lex_plane(), rules))
          .value());
}

std::string list_normal_forms() {
  return R"({"two_rules": )" + forms_of(forking, two_rules) +       //
         R"(, "three_rules": )" + forms_of(forking, three_rules) +  //
         R"(, "mixed": )" + forms_of("x^2y^2 + xy^2", two_rules) + "}\n";
}

const Figure regions{"division-regions", [] { return draw_regions(two_rules); }};
const Figure regions_swapped{"division-regions-swapped",
                             [] { return draw_regions("y^2 - 1, xy - 1"); }};
const Figure two_forms{"rewriting-two-forms", [] { return graph_of(two_rules); }};
const Figure one_form{"rewriting-one-form", [] { return graph_of(three_rules); }};
const Figure rewriting_values{"rewriting-values", list_normal_forms};

}  // namespace
}  // namespace groebner::figures
