#include <algorithm>

#include "groebner/commands/command.hpp"
#include "groebner/commands/job.hpp"
#include "groebner/fields/factoring.hpp"
#include "groebner/geometry/resultant.hpp"
#include "groebner/geometry/tools.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/text/letters.hpp"

namespace groebner::detail::commands {
namespace {

constexpr std::size_t largest_matrix_shown = 16;

void show_matrix(Page& page, const theory::PolynomialMatrix& matrix) {
  std::size_t width = 0;
  for (const Polynomials& row : matrix) {
    for (const Polynomial& entry : row)
      width = std::max(width, display_width(formula(entry).plain));
  }
  Formula whole{"", "\\left(\\begin{array}{" + std::string(matrix.size(), 'c') + "}"};
  for (const Polynomials& row : matrix) {
    for (const Polynomial& entry : row) {
      const Formula cell = formula(entry);
      whole.plain += std::string(width + 3 - display_width(cell.plain), ' ') + cell.plain;
      whole.latex += cell.latex + (&entry == &row.back() ? " \\\\ " : " & ");
    }
    if (&row != &matrix.back()) whole.plain += "\n";
  }
  page.paragraph(whole + Formula{"", "\\end{array}\\right)"});
}

Passage sylvester_passage(const Polynomials& pair, std::size_t x) {
  const std::size_t size = std::size_t{degree_in(x, pair[0])} + degree_in(x, pair[1]);
  const bool is_shown = size > 0 && size <= largest_matrix_shown;
  const auto matrix =
      is_shown ? theory::sylvester_matrix(pair[0], pair[1], x) : theory::PolynomialMatrix{};
  std::vector<Facts> steps;
  for (const Polynomials& row : matrix)
    steps.push_back({{"kind", std::string("row")}, {"entries", row}});
  return {[=, name = variable_name(pair[0].ring().variables()[x])](Page& page) {
            page.paragraph(Phrase("Sylvester's matrix has ")
                           << std::to_string(size)
                           << " rows: the coefficients of the two polynomials in " << name
                           << ", shifted. The resultant is its determinant.");
            if (is_shown) show_matrix(page, matrix);
          },
          steps};
}

Answer find_resultant(Job& job) {
  const Polynomials pair = job.take_list();
  const std::vector<std::string>& drop = job.variables_to_drop();
  if (drop.size() > 1 || (drop.empty() && job.ring().variable_count() != 1))
    job.refuse("needs one variable to eliminate, after --drop");
  const std::size_t x = drop.empty() ? 0 : job.position_of(drop.front());
  for (const Polynomial& f : pair)
    assume_same_lead(coefficient_in(x, degree_in(x, f), f), job.assume());
  if (job.settings().steps) job.show(sylvester_passage(pair, x));
  const Polynomial r = resultant_of(pair[0], pair[1], x);
  return {job.ring(), {{"resultant", r}}, [r](Page& page) {
            page.definitions({{"Res", "\\mathrm{Res}"}}, {r});
          }};
}

}  // namespace

Command resultant_command() {
  return {"resultant",
          Operands::two_polynomials_and_variable,
          "the determinant of Sylvester's matrix",
          R"(groebner resultant "x^2 + y^2 - 4" "xy - 1" --drop x)",
          {"--drop"},
          find_resultant};
}

}  // namespace groebner::detail::commands
