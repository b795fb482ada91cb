#include "groebner/commands/command.hpp"
#include "groebner/commands/derived.hpp"

namespace groebner::detail::commands {
namespace {

Answer find_quotient(Job& job) {
  const Ideal ideal = unobserved(job, job.take_list());
  const Ideal by = unobserved(job, job.take_second_list());
  for (const Polynomial& g : by.generators()) {
    if (!job.settings().steps || g.is_zero()) continue;
    const Polynomials part = quotient(ideal, unobserved(job, {g})).value;
    job.show({[=, letter = job.basis_letter()](Page& page) {
                page.paragraph(Phrase("Intersect the first ideal with that of ")
                               << formula(g) << ", and divide each element by " << formula(g)
                               << ". That leaves the ideal of" << (part.empty() ? " 0." : ""));
                page.definitions(labels(letter, part.size()), part);
              },
              {{{"kind", std::string("colon")}, {"by", g}, {"polys", part}}}});
  }
  if (by.generators().size() > 1)
    job.show(
        {[](Page& page) { page.paragraph("The quotient is the intersection of these ideals."); }});
  auto [basis, proved] = quotient(ideal, by);
  return {.ring = job.ring(),
          .facts = {{"basis", std::move(basis)}},
          .basis_title = "The reduced Gröbner basis of the quotient",
          .proved = proved};
}

}  // namespace

Command quotient_command() {
  return {"quotient",
          Operands::list_by_list,
          "the quotient of two ideals",
          R"(groebner quotient "xz" "yz" --by "x, y")",
          {"--by", "--integer", "--algorithm"},
          find_quotient};
}

}  // namespace groebner::detail::commands
