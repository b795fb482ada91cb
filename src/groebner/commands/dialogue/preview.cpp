#include "groebner/commands/dialogue/preview.hpp"

#include "groebner/commands/job.hpp"
#include "groebner/text/print.hpp"

namespace groebner::detail::commands {

Reply preview(Request request) {
  const Command& command = command_named(request.command);
  const Settings settings = settings_of(request);
  Given given = read_given(command, std::move(request), settings);
  const Ring& ring = given.ring;
  const std::string letter = unused_letter(ring, "fpF");
  Page page(Markup::markdown);
  page.paragraph(setting_of(ring));
  Phrases lines;
  if (given.polynomial && command.operands != Operands::list_and_polynomial)
    lines.emplace_back(variable_name(letter) + " = " + formula(*given.polynomial));
  for (std::size_t i = 0; i < given.list.size(); ++i) {
    // An inequation leaves a 0 in the list.
    if (given.nonzero.empty() || !given.list[i].is_zero())
      lines.emplace_back(label(letter, i) + " = " + formula(given.list[i]));
  }
  for (const Polynomial& f : given.nonzero)
    lines.emplace_back(formula(f) + Formula{" != 0", " \\neq 0"});
  page.lines(lines);
  if (command.operands == Operands::list_and_polynomial && given.polynomial)
    given.second_list = {*given.polynomial};
  if (!given.second_list.empty()) page.paragraph("And apart from those:");
  page.definitions(labels(unused_letter(ring, "hkH"), given.second_list.size()), given.second_list);
  const Speller list = [&](const Notation& notation) { return spell_all(given.list, notation); };
  return {.output = {page.str()},
          .files = {{"list", system_file("As it was read", ring, list)}},
          .notes = std::move(given.notes)};
}

}  // namespace groebner::detail::commands
