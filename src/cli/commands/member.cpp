#include "cli/answer.hpp"
#include "cli/command.hpp"
#include "cli/job.hpp"

namespace groebner::cli {
namespace {

using namespace detail;

Answer yes(const Job& job, const Polynomial& f, const Polynomials& generators,
           const Polynomials& cofactors) {
  const auto tell = [=, names = labels(job.input_letter(), generators.size())](Page& page) {
    page.paragraph(Phrase("Yes, ") << formula(f) << " is in the ideal. It equals");
    page.lines({combination_of(cofactors, names)});
    page.paragraph("where");
    page.definitions(names, generators);
  };
  return {job.ring(), {{"member", true}, {"cofactors", cofactors}}, tell};
}

Answer no(const Polynomial& f, const Polynomial& normal_form) {
  const auto tell = [=](Page& page) {
    page.paragraph(Phrase("No, ") << formula(f)
                                  << " is not in the ideal. Division by a Gröbner basis leaves");
    page.lines({formula(normal_form)});
  };
  return {f.ring(), {{"member", false}, {"normal_form", normal_form}}, tell, false};
}

Answer member(Job& job) {
  const auto [f, generators] = job.first_and_others();
  if (const Division plain = divide(f, generators); plain.remainder.is_zero()) {
    job.show_division(f, generators, job.input_letter());  // no basis is needed
    return yes(job, f, generators, plain.quotients);
  }
  const Ideal ideal = job.ideal(generators);
  const Polynomial normal_form = job.normal_form(f, ideal);
  const auto cofactors = normal_form.is_zero() ? ideal.cofactors(f) : std::nullopt;
  return cofactors ? yes(job, f, generators, *cofactors) : no(f, normal_form);
}

}  // namespace

Command member_command() {
  return {"member",
          "F G...",
          "is F in the ideal of the others? If so, how?",
          R"(groebner member "x + y" "xy + 1" "y^2 - 1" --order lex)",
          {"--algorithm"},
          member};
}

}  // namespace groebner::cli
