#include "groebner/commands/command.hpp"
#include "groebner/commands/formats/json.hpp"
#include "groebner/commands/formats/render.hpp"
#include "groebner/teach/model.hpp"
#include "groebner/teach/topics.hpp"

namespace groebner::detail::commands {
namespace {

// The problem's own data, as the first lines of a working for `mark`.
std::string start_of_working(const teach::Problem& problem) {
  const Operands operands = command_named(problem.args.front()).operands;
  auto next = problem.args.begin() + 1;
  Formulas lines;
  if (operands == Operands::one_polynomial || operands == Operands::polynomial_and_list ||
      operands == Operands::dividend_and_divisors)
    lines.push_back(symbol("f := " + *next++));
  Formulas names;
  for (Formulas::difference_type at = 0; !next->starts_with("--"); ++at) {
    names.push_back(label("f", names.size()));
    lines.insert(lines.begin() + at, names.back() + " = " + symbol(*next++));
  }
  if (!names.empty()) lines.push_back(teach::model_list("ideal", names));
  return teach::working_file(problem.ring, lines);
}

Pieces sheet_as_object(const std::vector<teach::Problem>& sheet, const Settings& settings) {
  std::vector<Facts> problems;
  for (const teach::Problem& problem : sheet) {
    problems.push_back({{"question", problem.question.in(Markup::text)},
                        {"args", problem.args},
                        {"start", start_of_working(problem)}});
    if (!settings.solutions) continue;
    problems.back().push_back({"solution", teach::working_file(problem.ring, problem.working)});
    problems.back().push_back({"point", problem.point.in(Markup::text)});
  }
  return as_json({{"topic", std::string(teach::all_topics()[settings.topic].name)},
                  {"seed", Integer(settings.seed.value_or(1))},
                  {"problems", problems}});
}

std::string sheet_as_page(const std::vector<teach::Problem>& sheet, const Settings& settings,
                          Markup markup) {
  const std::string title = std::string(teach::all_topics()[settings.topic].name) + ", sheet " +
                            std::to_string(settings.seed.value_or(1));
  const auto numbered = [](const char* word, std::size_t i) {
    return Phrase(word) << " " << std::to_string(i + 1) << ". ";
  };
  Page page(markup);
  page.heading(Phrase("Problems: ") << title);
  for (std::size_t i = 0; i < sheet.size(); ++i)
    page.paragraph(numbered("Problem", i) << sheet[i].question);
  if (!settings.solutions) return page.str();
  page.page_break();
  page.heading(Phrase("Solutions: ") << title);
  for (std::size_t i = 0; i < sheet.size(); ++i) {
    page.paragraph(numbered("Solution", i) << sheet[i].point);
    page.lines({sheet[i].working.begin(), sheet[i].working.end()});
  }
  return page.str();
}

Reply make_problems(const Request& request, const Settings& settings, const Door& /*door*/) {
  const Command& command = command_named(request.command);
  if (!request.operands.empty())
    command.refuse("makes its own polynomials; name a topic after --topic");
  if (settings.variables || settings.field || settings.parameters)
    command.refuse(
        "sets its problems over QQ in x, y and z; leave out --vars, --field and --params");
  if (settings.steps) command.refuse("shows the working with --solutions");
  const auto markup = markup_of(settings.format);
  const auto sheet = teach::make_sheet(teach::all_topics()[settings.topic], settings.count,
                                       settings.seed.value_or(1), settings.order);
  return {.output = markup ? Pieces{sheet_as_page(sheet, settings, *markup)}
                           : sheet_as_object(sheet, settings)};
}

}  // namespace

Command sheet_command() {
  return {"sheet",
          Operands::none,
          "problems to do by hand",
          "groebner sheet --topic division --count 3 --seed 7 --solutions",
          {"--topic", "--count", "--solutions"},
          nullptr,
          make_problems};
}

}  // namespace groebner::detail::commands
