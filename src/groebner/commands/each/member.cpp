#include "groebner/commands/answer.hpp"
#include "groebner/commands/certified.hpp"
#include "groebner/commands/command.hpp"
#include "groebner/commands/job.hpp"
#include "groebner/commands/radical_membership.hpp"

namespace groebner::detail::commands {
namespace {

// About a second.
constexpr std::uint64_t steps_for_cofactors = 10'000'000;

Answer yes(const Job& job, const Polynomial& f, const Polynomials& generators,
           const std::optional<Polynomials>& cofactors) {
  const auto tell = [=, names = labels(job.input_letter(), generators.size())](Page& page) {
    page.paragraph(Phrase("Yes, ")
                   << formula(f)
                   << (cofactors ? " is in the ideal. It equals" : " is in the ideal."));
    if (!cofactors) return;
    page.lines({combination_of(*cofactors, names)});
    page.paragraph("where");
    page.definitions(names, generators);
  };
  return {job.ring(),
          {{"member", true}, cofactors ? Fact{"cofactors", *cofactors} : Fact{"cofactors", {}}},
          tell};
}

// Each line of a derivation is short, but one put into the next they can multiply out to any size.
std::optional<Polynomials> unless_vast(const Job& job, const Derivation& run,
                                       const Polynomials& quotients) {
  const auto expand = [&] { return run.in_generators(job.ring(), run.recipe_of(quotients)); };
  auto cofactors = job.settings().in_full ? expand() : within(steps_for_cofactors, expand);
  if (!cofactors) {
    job.note(
        "the cofactors would be very large; --certificate FILE proves the same in short lines, and "
        "--in-full multiplies them out");
  }
  return cofactors;
}

Answer no(const Polynomial& f, const Polynomial& normal_form, bool proved) {
  const auto tell = [=](Page& page) {
    page.paragraph(Phrase("No, ") << formula(f)
                                  << " is not in the ideal. Division by a Gröbner basis leaves");
    page.lines({formula(normal_form)});
  };
  return {.ring = f.ring(),
          .facts = {{"member", false}, {"normal_form", normal_form}},
          .tell = tell,
          .yes = false,
          .proved = proved};
}

Answer member(Job& job) {
  if (job.settings().radical) return member_of_radical(job);
  const auto input = job.take_polynomial_and_list();
  const Polynomial& f = input.first;
  const Polynomials& generators = input.second;
  if (const Division plain = divide(f, generators); plain.remainder.is_zero()) {
    job.show_division(f, generators, job.input_letter());  // no basis is needed
    return certified(yes(job, f, generators, plain.quotients), job,
                     [&] { return membership_certificate(f, Derivation(generators)); });
  }
  const Ideal ideal = job.ideal(generators);
  const Polynomial normal_form = job.normal_form(f, ideal);
  const auto certificate = [&] { return membership_certificate(f, job.derivation()); };
  if (!normal_form.is_zero())
    return certified(no(f, normal_form, ideal.is_proved()), job, certificate);
  const Derivation& run = derivation_of(ideal);
  const Division division = divide(f, run.list());
  if (!division.remainder.is_zero())
    return certified(no(f, division.remainder, true), job, certificate);
  return certified(yes(job, f, generators, unless_vast(job, run, division.quotients)), job,
                   certificate);
}

}  // namespace

Command member_command() {
  return {"member",
          Operands::polynomial_and_list,
          "is F in the ideal of the others? If so, how?",
          R"(groebner member "x + y" "xy + 1" "y^2 - 1" --order lex)",
          {"--radical", "--in-full", "--algorithm", "--certificate"},
          member,
          nullptr,
          [](const Settings& settings) { return settings.radical; }};
}

}  // namespace groebner::detail::commands
