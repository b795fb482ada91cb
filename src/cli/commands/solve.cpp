#include <memory>

#include "cli/back_substitution.hpp"
#include "cli/certified.hpp"
#include "cli/command.hpp"
#include "cli/derived.hpp"
#include "cli/solutions.hpp"
#include "cli/watchdog.hpp"
#include "groebner/order/named_orders.hpp"
#include "groebner/solve/picture.hpp"

namespace groebner::cli {
namespace {

using namespace detail;

// Past this degree the coefficients of a lex basis fill pages.
constexpr std::size_t max_degree_for_steps = 64;

// Says whether what it shows is proved.
bool show_working(Job& job, const Ideal& ideal, const Solutions& solutions) {
  if (solutions.size.degree > max_degree_for_steps) {
    job.show({[](Page& page) {
      page.paragraph(Phrase("The working is shown only up to degree ")
                     << std::to_string(max_degree_for_steps) << ".");
    }});
    return true;
  }
  const Ring ring(job.ring().field(), job.ring().variables(), lex(job.ring().variable_count()));
  const Ideal under_lex = ideal_like(ideal, ring, ideal.generators());
  job.show(back_substitution(under_lex, solutions.points.value_or(std::vector<Solution>{}),
                             job.basis_letter()));
  return under_lex.is_proved();
}

Answer answer_for(Job& job) {
  const Request& request = job.request();
  if (request.svg) require_drawable_curves(job.ring());
  const Ideal ideal = unobserved(job, job.take_polynomials());
  Solutions solutions = solve(ideal, {request.digits, request.real, request.exact});
  Answer answer{.ring = job.ring(),
                .facts = solution_facts(job.ring(), solutions),
                .proved = solutions.proved};
  if (request.steps) answer.proved &= show_working(job, ideal, solutions);
  if (request.svg) answer.files.push_back({*request.svg, {curves_picture(ideal)}});
  if (request.certificate && solutions.size.dimension >= 0)
    print_message("note: no certificate, as there are solutions");
  if (solutions.size.dimension < 0) {
    const Polynomial one = Polynomial::constant(job.ring(), job.ring().field().one());
    answer = certified(std::move(answer), job,
                       [&] { return certify_membership(one, ideal.generators()); });
  }
  const auto found = std::make_shared<const Solutions>(std::move(solutions));
  answer.tell = [found, ring = job.ring(), real = request.real](Page& page) {
    tell_solutions(page, ring, *found, real);
  };
  answer.define = [found, digits = request.digits](const Script& script) {
    return define_solutions(*found, digits, script);
  };
  return answer;
}

}  // namespace

Command solve_command() {
  return {"solve",
          "G...",
          "every solution, with its multiplicity",
          R"(groebner solve "x^2 + y^2 = 4" "xy = 1" --svg curves.svg)",
          {"--digits", "--real", "--exact", "--svg", "--algorithm", "--certificate"},
          answer_for};
}

}  // namespace groebner::cli
