// The pictures and tables of the chapter on Buchberger's algorithm.

#include <array>
#include <string>
#include <vector>

#include "figure.hpp"
#include "groebner/basis/leading_ideal.hpp"
#include "groebner/buchberger/by_pairs.hpp"
#include "groebner/buchberger/gebauer_moeller.hpp"
#include "groebner/buchberger/representation.hpp"
#include "groebner/buchberger/s_criterion.hpp"
#include "groebner/explain/formula.hpp"
#include "groebner/ideal/algorithm.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/text/read.hpp"
#include "lattice.hpp"

namespace groebner::figures {
namespace {

using detail::Anchor;
using detail::Point;
using detail::Svg;
namespace colour = detail::colour;

constexpr const char* two_cubics = "x^3 - 2xy, x^2y - 2y^2 + x";

Ring grlex_plane() { return make_ring("x, y", "grlex"); }

Polynomials running_basis() {
  return buchberger_sweep(read_polynomials(grlex_plane(), two_cubics));
}

std::string label_of(const Monomial& m) {
  return detail::as_label(Polynomial(grlex_plane(), {grlex_plane().field().one(), m}));
}

std::string math(const detail::Formula& formula) { return "$" + formula.latex + "$"; }

std::string row(const std::vector<std::string>& cells) {
  std::string text = "|";
  for (const std::string& cell : cells) text += " " + cell + " |";
  return text + "\n";
}

std::string draw_staircases() {
  const Polynomials basis = running_basis();
  Svg svg(560, 510, "The leading ideal after each new element of Buchberger's algorithm");
  for (std::size_t size = 2; size <= basis.size(); ++size) {
    const Point origin{size % 2 == 0 ? 40.0 : 320.0, size < 4 ? 185.0 : 440.0};
    const Lattice lattice{.origin = origin, .unit = 42, .columns = 4, .rows = 3};
    Polynomials list(basis.begin(), basis.begin() + static_cast<std::ptrdiff_t>(size));
    const Polynomial newest = list.back();
    const bool is_start = size == 2;
    if (!is_start) {
      lattice.shade(svg, leading_ideal(grlex_plane(), {newest}), "#fbdcb9");
      list.pop_back();
    }
    lattice.shade(svg, leading_ideal(grlex_plane(), list));
    lattice.draw_dots(svg);
    lattice.draw_axes(svg);
    for (const Monomial& m : leading_monomials(list)) {
      svg.circle(lattice.at(m), 5.5, {.fill = colour::blue});
    }
    if (!is_start) svg.circle(lattice.at(leading_monomial(newest)), 6.5, {.fill = colour::orange});
    lattice.caption(svg, is_start ? "the generators" : "with " + detail::as_label(newest));
  }
  return svg.str();
}

std::string draw_chain() {
  const Monomials leads{{4, 1}, {2, 2}, {1, 4}};
  Svg svg(420, 385, "Three leading monomials and the least common multiples of their pairs");
  const Lattice lattice{.origin = {40, 345}, .unit = 56, .columns = 5, .rows = 5};
  lattice.shade(svg, MonomialIdeal(2, leads));
  lattice.draw_dots(svg);
  lattice.draw_axes(svg);
  const auto mark = [&](const Monomial& m, const char* ink) {
    const Point at = lattice.at(m);
    svg.circle(at, 5.5, {.fill = ink});
    svg.text({at.x + 8, at.y - 9}, label_of(m),
             {.size = 17, .colour = ink, .anchor = Anchor::start});
  };
  const auto join = [&](const Monomial& a, const Monomial& b, const char* ink) {
    svg.polyline({lattice.at(a), lattice.at(lcm(a, b)), lattice.at(b)},
                 {.stroke = ink, .width = 2});
    mark(lcm(a, b), ink);
  };
  join(leads[0], leads[2], colour::orange);
  join(leads[0], leads[1], colour::blue);
  join(leads[1], leads[2], colour::blue);
  for (const Monomial& m : leads) mark(m, colour::ink);
  return svg.str();
}

std::string tabulate_lowering() {
  const Polynomials basis = running_basis();
  const Polynomials start = read_polynomials(grlex_plane(), "y^2, 1 - xy, 0, 0, 0");
  std::string table = row({"representation", "top monomial"}) + row({":--", ":--"});
  for (const Polynomials& h : theory::lower_by_division(start, basis)) {
    table += row({math(detail::combination_of(h, detail::labels("f", h.size()))),
                  math(detail::formula(grlex_plane(), theory::top_monomial(h, basis).value()))});
  }
  return table;
}

struct Problem {
  const char* name;
  const char* variables;
  const char* order;
  const char* generators;
};

std::string cost(const Problem& problem, Algorithm algorithm) {
  const Ring ring = make_ring(problem.variables, problem.order);
  std::size_t divisions = 0;
  const auto count = [&](const Step& step) {
    if (std::holds_alternative<PairDivided>(step)) ++divisions;
  };
  const Polynomials basis = groebner_basis(read_polynomials(ring, problem.generators),
                                           {.algorithm = algorithm, .observe = count});
  return std::to_string(divisions) + " (" + std::to_string(basis.size()) + ")";
}

std::string tabulate_schedules() {
  const std::array<Problem, 5> problems{{
      {"two cubics", "x, y", "grlex", two_cubics},
      {"twisted cubic", "x, y, z", "lex", "y - x^2, z - x^3"},
      {"circle", "t, x, y", "lex", "t^2x + t^2 + x - 1, t^2y - 2t + y"},
      {"three quadrics", "x, y, z", "grevlex", "xy + z - 1, yz + x - 2, xz + y - 3"},
      {"cyclic-4", "x, y, z, w", "grevlex",
       "x + y + z + w, xy + yz + zw + wx, xyz + yzw + zwx + wxy, xyzw - 1"},
  }};
  std::string table = row({"system", "order", "repeat", "rounds", "queue", "sweep", "criteria"}) +
                      row({":----", ":--", "--:", "--:", "--:", "--:", "--:"});
  for (const Problem& problem : problems) {
    std::vector<std::string> cells{problem.name, problem.order};
    for (const Algorithm algorithm : {Algorithm::repeat, Algorithm::rounds, Algorithm::queue,
                                      Algorithm::sweep, Algorithm::criteria}) {
      cells.push_back(cost(problem, algorithm));
    }
    table += row(cells);
  }
  return table;
}

std::string name_of(Pair pair) {
  return "(" + std::to_string(pair.first + 1) + ",\u00a0" + std::to_string(pair.second + 1) + ")";
}

void append(std::string& list, const std::string& item) {
  list += (list.empty() ? "" : ", ") + item;
}

std::string tabulate_updates(const Monomials& leads) {
  std::string table = row({"enters", "ruled out", "pending", "retired"}) +
                      row({":---", ":-------", ":------", ":--"});
  detail::PairBook book;
  for (const Monomial& lead : leads) {
    const detail::Formula name = detail::label("m", book.leads.size());
    std::string skipped;
    detail::update(book, lead, [&](const Step& step) {
      const auto& [pair, via] = std::get<PairSkipped>(step);
      append(skipped, name_of(pair) + (via ? " via " + std::to_string(*via + 1) : " coprime"));
    });
    std::string pending;
    for (const detail::CriticalPair& each : book.pending) append(pending, name_of(each.pair));
    std::string retired;
    for (std::size_t i = 0; i < book.leads.size(); ++i) {
      if (book.successor[i]) append(retired, std::to_string(i + 1));
    }
    table +=
        row({math(name + " = " + detail::formula(grlex_plane(), lead)), skipped, pending, retired});
  }
  return table;
}

std::string tabulate_running_updates() {
  return tabulate_updates(leading_monomials(running_basis()));
}

std::string tabulate_exercise_updates() {
  return tabulate_updates({{4, 1}, {1, 4}, {2, 2}, {0, 3}});
}

const Figure staircases{"buchberger-staircases", draw_staircases};
const Figure chain{"buchberger-chain", draw_chain};
const Figure lowering{"buchberger-lowering", tabulate_lowering};
const Figure schedules{"buchberger-schedules", tabulate_schedules};
const Figure updates{"buchberger-updates", tabulate_running_updates};
const Figure exercise{"buchberger-updates-exercise", tabulate_exercise_updates};

}  // namespace
}  // namespace groebner::figures
