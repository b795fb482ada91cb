#include "groebner/teach/model.hpp"

#include "groebner/explain/narrate.hpp"
#include "groebner/text/expression/place.hpp"

namespace groebner::detail::teach {
namespace {

const Formula arrow{" -> ", " \\to "};

Formula by_these(const Formulas& names) {
  return Formula{" by ", " \\text{ by } "} + joined(names, ", ");
}

// With each reduction written out, as on paper.
Formula reduction_of(Formula start, const Polynomial& f, const Polynomials& divisors) {
  Polynomial moved(f.ring());
  bool has_step = false;
  divide(f, divisors, [&](const DivisionStep& step) {
    if (!step.divisor) {
      moved += step.term;
      return;
    }
    start = std::move(start) + arrow + formula(moved + step.rest);
    has_step = true;
  });
  return has_step ? start : start + arrow + formula(f);
}

}  // namespace

Formula model_list(const std::string& word, const Formulas& items) {
  return Formula{word + ": ", "\\text{" + word + ": }"} + joined(items, ", ");
}

Formulas model_definitions(const Polynomials& list) {
  Formulas lines;
  for (std::size_t i = 0; i < list.size(); ++i)
    lines.push_back(label("f", i) + " = " + formula(list[i]));
  return lines;
}

Formulas model_division(const Polynomial& f, const Polynomials& list,
                        const std::vector<std::size_t>& positions) {
  Polynomials divisors;
  Formulas names;
  for (const std::size_t i : positions) {
    divisors.push_back(list[i]);
    names.push_back(label("f", i));
  }
  const auto [quotients, rest] = divide(f, divisors);
  return {reduction_of(symbol("f"), f, divisors) + by_these(names),
          symbol("f = ") + sum_of(combination_of(quotients, names), formula(rest))};
}

Formulas model_run(const Run& run) {
  Formulas lines = model_definitions(run.generators);
  Polynomials list = run.generators;
  Polynomials tidied = list;
  for (const Step& step : run.steps) {
    apply_step(step, tidied);
    const auto* divided = std::get_if<PairDivided>(&step);
    if (divided == nullptr) continue;
    const Formulas pair{label("f", divided->pair.first), label("f", divided->pair.second)};
    Formula line = s_polynomial_line(pair[0], pair[1], divided->multipliers, divided->s_polynomial);
    const std::size_t used = divided->division.quotients.size();
    if (divided->division.remainder != divided->s_polynomial) {
      line = reduction_of(line, divided->s_polynomial,
                          {list.begin(), list.begin() + static_cast<std::ptrdiff_t>(used)});
      if (used < list.size()) line = line + by_these(labels("f", used));
    }
    lines.push_back(line);
    if (!divided->added) continue;
    list.push_back(divided->division.remainder);
    lines.push_back(model_definitions(list).back());
  }
  lines.push_back(model_list("basis", labels("f", list.size())));
  Formulas last;
  for (const Polynomial& g : tidied) last.push_back(formula(g));
  if (run.goal == Goal::minimal_basis) lines.push_back(model_list("minimal", last));
  if (run.goal == Goal::reduced_basis) lines.push_back(model_list("reduced", last));
  return lines;
}

std::string working_file(const Ring& ring, const Formulas& lines) {
  std::string file = "vars: " + join(ring.variables(), ", ") + "\nfield: " + ring.field().name() +
                     "\norder: " + ring.order().name() + "\n";
  for (const Formula& line : lines) file += line.plain + "\n";
  return file;
}

}  // namespace groebner::detail::teach
