#include <memory>

#include "groebner/commands/back_substitution.hpp"
#include "groebner/commands/certified.hpp"
#include "groebner/commands/command.hpp"
#include "groebner/commands/conditions.hpp"
#include "groebner/commands/derived.hpp"
#include "groebner/commands/solutions.hpp"
#include "groebner/ideal/minimal_primes.hpp"
#include "groebner/order/named_orders.hpp"
#include "groebner/solve/formulas.hpp"
#include "groebner/solve/picture.hpp"

namespace groebner::detail::commands {
namespace {

// Past this degree the coefficients of a lex basis fill pages.
constexpr std::size_t max_degree_for_steps = 64;

Ideal under_lex(const Ideal& ideal) {
  const Ring& ring = ideal.ring();
  return ideal_like(ideal, Ring(ring.field(), ring.variables(), lex(ring.variable_count())),
                    ideal.generators());
}

void show_working(Job& job, const Ideal& ideal, Solved& solved) {
  Solutions& solutions = solved.solutions;
  if (solutions.size.degree > max_degree_for_steps) {
    job.show({[](Page& page) {
      page.paragraph(Phrase("The working is shown only up to degree ")
                     << std::to_string(max_degree_for_steps) << ".");
    }});
    return;
  }
  const Ideal shown = under_lex(ideal);
  const bool has_all = solutions.points && solutions.size.dimension == 0;
  job.show(back_substitution(shown, has_all ? *solutions.points : std::vector<Solution>{},
                             job.basis_letter()));
  solutions.proved &= shown.is_proved();
}

Solved::Kind kind_asked_for(const Settings& settings) {
  if (settings.points) return Solved::Kind::in_the_field;
  if (settings.positive) return Solved::Kind::positive;
  return settings.real ? Solved::Kind::real : Solved::Kind::all;
}

// With the curves and surfaces, and the isolated points.
Solved taken_apart(const Solved& solved, const Ideal& ideal, const SolveOptions& options) {
  auto [primes, proved] = minimal_primes(ideal);
  const auto first_point =
      std::ranges::find_if(primes, [](const Ideal& prime) { return degree_of(prime) > 0; });
  const std::vector<Ideal> points(first_point, primes.end());
  primes.erase(first_point, primes.end());
  for (const Ideal& point : points) {
    for (const Ideal& prime : primes) solving::assume_apart(point, prime);
  }
  auto components = as_components(primes, solved.ring);
  Solutions isolated = solve_each(points, solved.ring, options);
  isolated.size = solved.solutions.size;
  isolated.proved &= solved.solutions.proved && proved && components.proved;
  return {solved.ring, solved.kind, std::move(isolated), std::move(components.value)};
}

Solved solved_as_asked(const Job& job, const Ideal& ideal) {
  const Settings& settings = job.settings();
  const SolveOptions options{settings.digits, settings.real, settings.exact, settings.positive};
  const Ideal graded = under_grevlex(ideal);
  Solved solved{
      job.ring(), kind_asked_for(settings),
      settings.points ? list_points(graded, job.nonzero(), options) : solve(graded, options)};
  if (solved.is_infinite() && settings.format != Format::csv) {
    return job
        .if_affordable("the components and the isolated solutions",
                       [&] { return taken_apart(solved, graded, options); })
        .value_or(solved);
  }
  if (!solved.is_infinite() && !solved.solutions.points)
    solved.lex_basis = under_lex(ideal).basis();
  return solved;
}

// That 1 is in the ideal; with one more variable, if some polynomials must not vanish.
std::string certify_no_solution(const Job& job, const Polynomials& equations) {
  Polynomial product = Polynomial::constant(job.ring(), job.ring().field().one());
  if (job.nonzero().empty()) return certify_membership(product, equations);
  for (const Polynomial& f : job.nonzero()) product = product * f;
  const Polynomials inverted =
      under_grevlex(for_saturation(Ideal(job.ring(), equations), product)).generators();
  return certify_membership(power(inverted.back(), 0), inverted);
}

Answer answer_for(Job& job) {
  const Settings& settings = job.settings();
  if (settings.svg) require_drawable_curves(job.ring());
  job.advise(under_grevlex(job.ring()));
  const Polynomials equations = settings.certificate || settings.svg ? job.list() : Polynomials{};
  const auto [ideal, proved] = where_defined(job);
  const auto solved = std::make_shared<Solved>(solved_as_asked(job, ideal));
  if (settings.steps) show_working(job, ideal, *solved);

  Answer answer{.ring = job.ring(),
                .facts = solution_facts(*solved),
                .proved = proved && solved->solutions.proved};
  if (settings.svg) answer.files.push_back({*settings.svg, {curves_picture(equations, ideal)}});
  if (solved->solutions.size.dimension < 0) {
    answer = certified(std::move(answer), job, [&] { return certify_no_solution(job, equations); });
  } else if (settings.certificate) {
    job.warn("no certificate, as there are solutions");
  }
  answer.tell = [solved](Page& page) { tell_solutions(page, *solved); };
  answer.define = [solved, digits = settings.digits](const Script& script) {
    return define_solutions(*solved, digits, script);
  };
  answer.table = [solved] { return solution_table(*solved); };
  return answer;
}

}  // namespace

Command solve_command() {
  return {"solve",
          Operands::list,
          "every solution, with its multiplicity",
          R"(groebner solve "x^2 + y^2 = 4" "xy = 1" --svg curves.svg)",
          {"--digits", "--real", "--positive", "--points", "--exact", "--in-full", "--svg",
           "--algorithm", "--certificate"},
          answer_for,
          nullptr,
          always,
          true};
}

}  // namespace groebner::detail::commands
