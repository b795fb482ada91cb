#include "groebner/division/rewriting.hpp"

#include <algorithm>
#include <utility>

#include "groebner/division/division.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner::theory {

std::vector<Reduction> one_step_reductions(const Polynomial& f, const Polynomials& rules) {
  detail::require_in_ring(rules, f.ring());
  std::vector<Reduction> steps;
  for (const Term& term : f.terms()) {
    for (std::size_t i = 0; i < rules.size(); ++i) {
      const Polynomial& g = rules[i];
      if (g.is_zero() || !divides(leading_monomial(g), term.monomial)) continue;
      const Term factor = term / leading_term(g);
      steps.push_back({.rule = i, .factor = factor, .result = f - factor * g});
    }
  }
  return steps;
}

bool is_normal_form(const Polynomial& f, const Polynomials& rules) {
  detail::require_in_ring(rules, f.ring());
  return std::ranges::none_of(f.terms(), [&](const Term& term) {
    return first_divisor_of(term.monomial, rules).has_value();
  });
}

std::optional<RewritingGraph> rewriting_graph(const Polynomial& f, const Polynomials& rules,
                                              std::size_t limit) {
  RewritingGraph graph{.nodes = {f}, .arrows = {}};
  Polynomials& nodes = graph.nodes;
  for (std::size_t from = 0; from < nodes.size(); ++from) {
    if (nodes.size() > limit) return std::nullopt;
    for (Reduction& step : one_step_reductions(nodes[from], rules)) {
      const auto to =
          static_cast<std::size_t>(std::ranges::find(nodes, step.result) - nodes.begin());
      if (to == nodes.size()) nodes.push_back(std::move(step.result));
      graph.arrows.push_back({.from = from, .to = to, .rule = step.rule});
    }
  }
  return graph;
}

std::optional<Polynomials> normal_forms(const Polynomial& f, const Polynomials& rules,
                                        std::size_t limit) {
  std::optional<RewritingGraph> graph = rewriting_graph(f, rules, limit);
  if (!graph) return std::nullopt;
  std::erase_if(graph->nodes, [&](const Polynomial& h) { return !is_normal_form(h, rules); });
  return std::move(graph->nodes);
}

}  // namespace groebner::theory
