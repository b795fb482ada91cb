#include <algorithm>
#include <array>

#include "groebner/division/rewriting.hpp"
#include "groebner/teach/marked.hpp"
#include "groebner/teach/model.hpp"
#include "groebner/teach/reachable.hpp"
#include "groebner/teach/topics.hpp"
#include "groebner/text/print.hpp"
#include "support/property.hpp"

namespace groebner::detail::teach {
namespace {

void require_right(const std::string& file) {
  RC_LOG() << file;
  for (const MarkedLine& line : mark_working("work", file).lines) {
    if (line.finding.correct != true)
      RC_FAIL(line.text + ": " + line.finding.hint.value_or("").in(Markup::text));
  }
}

Formulas any_run_in(const Ring& ring) {
  const Polynomials generators = *gen::generators(ring);
  RC_PRE(std::ranges::none_of(generators, &Polynomial::is_zero));
  const Goal goal =
      std::array{Goal::raw_basis, Goal::minimal_basis, Goal::reduced_basis}.at(*gen::index(3));
  const Convention convention = *gen::coin() ? Convention::monic : Convention::fraction_free;
  const Run run = recorded({generators, "f", goal, course_algorithms.at(*gen::index(4))}, ring,
                           convention, Room(30));
  RC_PRE(!run.is_cut);
  return model_run(run);
}

// @checks{buchberger-queue}
RC_GTEST_PROP(Marking, TheWorkingOfEveryPlainScheduleIsRight, ()) {
  const Ring ring = *gen::ring();
  require_right(working_file(ring, any_run_in(ring)));
}

// @checks{division-is-reduction}
RC_GTEST_PROP(Marking, TheWorkingOfADivisionIsRight, ()) {
  const auto [f, divisors] = *gen::division_problem();
  Formulas lines = model_definitions(divisors);
  lines.push_back(symbol("f := ") + formula(f));
  std::vector<std::size_t> positions;
  for (std::size_t i = *gen::index(divisors.size()) + 1; i-- > 0;) positions.push_back(i);
  for (const Formula& line : model_division(f, divisors, positions)) lines.push_back(line);
  require_right(working_file(f.ring(), lines));
}

// No step brings in a monomial that is larger than all before it.
// @checks{reduction-step}
RC_GTEST_PROP(Marking, FindsAPlantedSlipAtItsLine, ()) {
  const Ring ring = *gen::ring();
  Formulas lines = any_run_in(ring);
  const std::size_t at = *gen::index(lines.size());
  std::string& line = lines[at].plain;
  RC_PRE(line.starts_with("S("));
  const std::size_t sign =
      line.find(cover("in a reduction", line.find("->") != std::string::npos) ? " -> " : " = ");
  Monomial stray = Monomial::one(ring.variable_count());
  for (std::size_t i = 0; i < ring.variable_count(); ++i)
    stray = stray * Monomial::variable(ring.variable_count(), i, 50);
  line.insert(line.find(' ', sign + 1), " " + to_string(ring, stray) + " +");
  const Marked marked = mark_working("work", working_file(ring, lines));
  RC_ASSERT(marked.count(false) == 1U && marked.count(std::nullopt) == 0U);
  RC_ASSERT(marked.first(false)->number == at + 4);
}

// @checks{reduction-step}
RC_GTEST_PROP(Marking, ReachesJustWhatTheRewritingGraphHolds, ()) {
  const auto [f, rules] = *gen::division_problem();
  const auto graph = theory::rewriting_graph(f, rules, 60);
  RC_PRE(graph.has_value());
  const Polynomials& nodes = graph.value().nodes;
  const Polynomial& from = nodes[*gen::index(std::min<std::size_t>(nodes.size(), 3))];
  Polynomial to = nodes[*gen::index(nodes.size())];
  if (*gen::index(4) == 0) to += *gen::term(f.ring());
  const bool is_there =
      std::ranges::count(theory::rewriting_graph(from, rules, 60).value().nodes, to) > 0;
  RC_ASSERT(is_reachable(from, to, rules) == cover("reachable", is_there));
}

// @checks{buchberger-queue}
RC_GTEST_PROP(Sheets, HaveSolutionsThatAreRightAndFitAPage, ()) {
  const Topic& topic = all_topics()[*gen::index(all_topics().size())];
  const Problem problem = make_sheet(topic, 1, *gen::index(1'000'000)).front();
  RC_ASSERT(problem.working.size() <= 20U);
  require_right(working_file(problem.ring, problem.working));
}

}  // namespace
}  // namespace groebner::detail::teach
