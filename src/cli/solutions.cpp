#include "cli/solutions.hpp"

#include <algorithm>
#include <iterator>
#include <span>
#include <utility>

#include "cli/definitions.hpp"
#include "cli/size.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/text/print.hpp"

namespace groebner::cli {
namespace {

using namespace detail;

Facts facts_of(const Value& value) {
  Facts facts;
  if (!value.re.empty()) facts = {{"re", value.re}, {"im", value.im}};
  facts.push_back(value.exact.empty() ? Fact{"exact", std::monostate{}}
                                      : Fact{"exact", value.exact});
  return facts;
}

// The values of the last variables, as many as there are.
Facts facts_of(const Ring& ring, std::span<const Value> values) {
  Facts facts;
  for (std::size_t i = ring.variable_count() - values.size(); const Value& value : values) {
    facts.push_back({ring.variables()[i++], facts_of(value)});
  }
  return facts;
}

// As text, since they belong to another ring than the answer's.
Fact minimal_polynomials_of(const Solutions& solutions) {
  std::vector<std::string> minimal;
  for (const Polynomial& f : solutions.minimal_polynomials) minimal.push_back(to_string(f));
  return {"minimal_polynomials", std::move(minimal)};
}

Formula as_decimal(const std::string& number) {
  const std::size_t e = number.find('e');
  if (e == std::string::npos) return symbol(number);
  return {number, number.substr(0, e) + " \\cdot 10^{" + number.substr(e + 1) + "}"};
}

// `x = sqrt(2) ≈ 1.41`.
Formula equation(const std::string& variable, const Value& value) {
  Formula line = variable_name(variable);
  if (!value.exact.empty()) line = line + " = " + Formula{value.exact, value.latex};
  if (value.re.empty() || (value.re == value.exact)) return line;
  const Formula imaginary =
      value.im == "0" ? symbol("0") : as_decimal(value.im) + Formula{"*i", " \\, i"};
  return line + Formula{" ≈ ", " \\approx "} + sum_of(as_decimal(value.re), imaginary);
}

std::string counted(std::size_t n, const std::string& noun) {
  return std::to_string(n) + " " + noun + (n == 1 ? "" : "s");
}

std::string summary(const Ring& ring, const std::vector<Solution>& points, std::size_t degree,
                    bool only_real) {
  std::size_t total = 0;
  for (const Solution& point : points) total += point.multiplicity;
  const bool finite = ring.field().characteristic() != 0;
  const std::string here = finite ? " in " + ring.field().name() : "";
  const std::string none = finite ? "No solution lies" + here : "No solution is real";
  std::string words = points.empty()
                          ? none
                          : counted(points.size(), only_real ? "real solution" : "solution") + here;
  if (total > points.size()) words += " (" + std::to_string(total) + " with multiplicity)";
  if (!finite && !only_real) {
    const auto real = static_cast<std::size_t>(std::ranges::count(points, true, &Solution::real));
    words += real == 0 ? ", none that is real" : ", " + std::to_string(real) + " real";
  }
  if (total == degree) return words + ".";
  const bool one = degree - total == 1;
  return words + ". Counted with multiplicity, " + std::to_string(degree - total) +
         (points.empty() ? "" : " more") +
         (finite ? " lie in extensions of the field."
                 : std::string(one ? " is" : " are") + " not real.");
}

// Values for the last variables, and the values of the variable before them that go with these.
struct Branch {
  std::vector<Value> known;
  std::vector<Value> next;
};

bool is_same(const Value& a, const Value& b) {
  return a.exact == b.exact && a.re == b.re && a.im == b.im;
}

std::vector<Branch> branches(const std::vector<Solution>& points, std::size_t variable) {
  std::vector<Branch> all;
  for (const Solution& point : points) {
    const auto known = std::span(point.values).subspan(variable + 1);
    auto branch = std::ranges::find_if(
        all, [&](const Branch& b) { return std::ranges::equal(b.known, known, is_same); });
    if (branch == all.end()) branch = all.insert(branch, {{known.begin(), known.end()}, {}});
    const Value& value = point.values[variable];
    if (std::ranges::none_of(branch->next, [&](const Value& v) { return is_same(v, value); }))
      branch->next.push_back(value);
  }
  return all;
}

// Puts in those of the known values that lie in the field.
Polynomial substituted(const Polynomial& f, const std::vector<Value>& known) {
  Polynomial result(f.ring());
  for (const Term& term : f.terms()) {
    std::vector<Exponent> exponents = term.monomial.exponents();
    Scalar c = term.coefficient;
    for (std::size_t i = exponents.size() - known.size(); const Value& value : known) {
      for (; value.element && exponents[i] > 0; --exponents[i]) c *= *value.element;
      ++i;
    }
    result += Term{c, Monomial(std::move(exponents))};
  }
  return result;
}

// The elements of a lex basis that bring in one more variable.
struct Level {
  std::size_t variable;
  Formulas names = {};
  Polynomials equations = {};
  std::vector<Branch> branches = {};
};

Level level_of(const Polynomials& basis, const std::string& letter,
               const std::vector<Solution>& points, std::size_t variable) {
  Level level{.variable = variable, .branches = branches(points, variable)};
  for (std::size_t k = 0; k < basis.size(); ++k) {
    const std::vector<Exponent>& lead = multidegree(basis[k]);
    if (std::cmp_not_equal(
            std::ranges::find_if(lead, [](Exponent e) { return e > 0; }) - lead.begin(), variable))
      continue;
    level.names.push_back(label(letter, k));
    level.equations.push_back(basis[k]);
  }
  return level;
}

void tell_level(Page& page, const Ring& ring, const Level& level) {
  const std::string& name = ring.variables()[level.variable];
  for (const auto& [known, next] : level.branches) {
    Formulas given;
    for (std::size_t i = level.variable; const Value& value : known) {
      const std::string& other = ring.variables()[++i];
      given.push_back(equation(
          other, value.exact.empty() ? value : Value{.exact = value.exact, .latex = value.latex}));
    }
    Formulas equations;
    for (const Polynomial& f : level.equations)
      equations.push_back(formula(substituted(f, known)) + " = 0");
    Phrase first =
        given.empty() ? Phrase("From ") : Phrase("With ") << joined(given, ", ") << ", from ";
    first << joined(level.names, ", ") << ": " << joined(equations, ", ") << ". So";
    Phrases values;
    for (const Value& value : next) values.emplace_back(equation(name, value));
    page.item(first, values);
  }
}

void add_steps(std::vector<Facts>& steps, const Ring& ring, const Level& level) {
  for (const auto& [known, next] : level.branches) {
    std::vector<Facts> values;
    values.reserve(next.size());
    for (const Value& value : next) values.push_back(facts_of(value));
    steps.push_back({{"kind", std::string("substitute")},
                     {"known", facts_of(ring, known)},
                     {"polys", level.equations},
                     {"variable", ring.variables()[level.variable]},
                     {"values", std::move(values)}});
  }
}

}  // namespace

Facts solution_facts(const Ring& ring, const Solutions& solutions) {
  Facts facts = size_facts(solutions.size);
  facts.push_back({"solutions", std::monostate{}});
  if (solutions.points) {
    std::vector<Facts> list;
    for (const Solution& point : *solutions.points) {
      list.push_back({{"multiplicity", point.multiplicity}});
      if (ring.field().characteristic() == 0) list.back().push_back({"real", point.real});
      list.back().push_back({"values", facts_of(ring, point.values)});
    }
    facts.back().value = std::move(list);
  }
  facts.push_back(minimal_polynomials_of(solutions));
  return facts;
}

std::string define_solutions(const Solutions& solutions, std::size_t digits, const Script& script) {
  const std::string size = definitions(size_facts(solutions.size), script);
  if (!solutions.points) return size + script.nothing("solutions");
  std::vector<std::size_t> multiplicities;
  ScriptPoints points;
  for (const Solution& point : *solutions.points) {
    multiplicities.push_back(point.multiplicity);
    points.emplace_back();
    for (const Value& value : point.values)
      points.back().push_back({value.re, value.im, value.exact});
  }
  const auto exact = [](const ScriptCoordinate& c) { return string_literal(c.exact); };
  return size +
         definitions({{"multiplicities", multiplicities}, minimal_polynomials_of(solutions)},
                     script) +
         script.value("exact_values", table_of(points, script, exact)) +
         script.points("solutions", points, digits);
}

void tell_solutions(Page& page, const Ring& ring, const Solutions& solutions, bool only_real) {
  if (solutions.size.dimension != 0) page.paragraph(none_or_infinitely_many(solutions.size));
  if (!solutions.points) {
    if (only_real) page.paragraph("How many of them are real, if any, was not decided.");
    page.paragraph(
        Phrase("To get finitely many, add an equation for each free variable, such as ")
        << variable_name(solutions.size.free_variables.front()) + " = 1"
        << ". To describe them all, try 'basis' under lex, or 'eliminate'; 'saturate' removes "
           "unwanted parts.");
    return;
  }
  if (solutions.size.dimension < 0) return;
  page.paragraph(Phrase() << summary(ring, *solutions.points,
                                     solutions.size.degree.convert_to<std::size_t>(), only_real));
  for (std::size_t k = 0; const Solution& point : *solutions.points) {
    Phrases lines;
    for (std::size_t i = 0; i < point.values.size(); ++i)
      lines.emplace_back(equation(ring.variables()[i], point.values[i]));
    page.item(
        Phrase("Solution ") << std::to_string(++k) << (point.real ? ", real" : "")
                            << (point.multiplicity > 1
                                    ? ", of multiplicity " + std::to_string(point.multiplicity)
                                    : "")
                            << ":",
        lines);
  }
  if (solutions.minimal_polynomials.empty()) return;
  page.paragraph(
      "Roots are counted from 0: the real ones first, and otherwise by real part, then by "
      "imaginary part.");
  for (std::size_t k = 0; const Polynomial& f : solutions.minimal_polynomials) {
    page.item(Phrase(applied("root", symbol(std::to_string(k++) + ", j"))) << " is a root of",
              {formula(f)});
  }
}

Passage back_substitution(const Ideal& under_lex, const std::vector<Solution>& points,
                          const std::string& letter) {
  const Ring& ring = under_lex.ring();
  const Polynomials& basis = under_lex.basis();
  std::vector<Facts> steps{{{"kind", std::string("lex-basis")}, {"polys", basis}}};
  std::vector<Level> levels;
  for (std::size_t i = ring.variable_count(); i-- > 0;)
    add_steps(steps, ring, levels.emplace_back(level_of(basis, letter, points, i)));
  const auto tell = [=, any = !points.empty()](Page& page) {
    page.heading("The reduced basis under lex");
    page.definitions(labels(letter, basis.size()), basis);
    if (!any) return;
    page.heading("Back-substitution");
    page.paragraph(
        "From the last variable to the first, following the values that lead to a solution in the "
        "answer.");
    for (const Level& level : levels) tell_level(page, ring, level);
  };
  return {tell, std::move(steps)};
}

}  // namespace groebner::cli
