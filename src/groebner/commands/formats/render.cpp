#include "groebner/commands/formats/render.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "groebner/algebra/error.hpp"
#include "groebner/algebra/prime.hpp"
#include "groebner/commands/conditions.hpp"
#include "groebner/commands/formats/csv.hpp"
#include "groebner/commands/formats/definitions.hpp"
#include "groebner/commands/formats/json.hpp"
#include "groebner/commands/formats/step_facts.hpp"
#include "groebner/explain/narrate.hpp"
#include "groebner/order/named_orders.hpp"
#include "groebner/text/expression/place.hpp"
#include "groebner/text/script.hpp"
#include "groebner/text/system_file.hpp"

namespace groebner::detail::commands {
namespace {

bool assumes_a_prime(const Answer& answer) {
  return !primality_is_proved(answer.ring.field().characteristic());
}

// What a reader must know before trusting the answer; mostly nothing.
Phrases caveats(const Answer& answer, const Job& job) {
  Phrases all = conditions_in_words(answer, job);
  if (!answer.proved) {
    all.emplace_back(
        "This is probable, not proved: it relied on random choices. Ask with --proved for a "
        "proof.");
  } else if (assumes_a_prime(answer)) {
    all.emplace_back(
        "This holds given that p is prime: the modulus passed a strong test, not a proof.");
  }
  return all;
}

std::string caveats_as_text(const Answer& answer, const Job& job) {
  std::string lines;
  for (const Phrase& caveat : caveats(answer, job)) lines += caveat.in(Markup::text) + "\n";
  return lines;
}

// For the formats that have no comments.
void warn_of_caveats(const Answer& answer, const Job& job) {
  for (const Phrase& caveat : caveats(answer, job)) job.warn(caveat.in(Markup::text));
}

Speller speller_of(const Fact& basis) {
  return [&basis](const Notation& notation) {
    if (const auto* ideal = std::get_if<Ideal>(&basis.value))
      return spelled_basis(*ideal, notation);
    return spell_all(std::get<Polynomials>(basis.value), notation);
  };
}

Page working_page(const Answer& answer, const Job& job, Markup markup) {
  Page page(markup);
  page.paragraph(setting_of(answer.ring));
  for (const auto& part : job.working()) {
    if (const auto* run = std::get_if<Run>(&part)) narrate(page, *run, job.room_for_divisions());
    if (const auto* division = std::get_if<LongDivision>(&part)) narrate(page, *division);
    if (const auto* passage = std::get_if<Passage>(&part)) passage->tell(page);
  }
  if (!job.working().empty()) page.heading("Answer");
  return page;
}

std::string working_as_text(const Answer& answer, const Job& job) {
  return job.working().empty() ? "" : working_page(answer, job, Markup::text).str();
}

Pieces as_page(const Answer& answer, const Job& job, Markup markup) {
  Page page = working_page(answer, job, markup);
  if (answer.basis_title) {
    const Polynomials& basis = answer.basis();
    page.paragraph(Phrase() << *answer.basis_title
                            << (basis.empty() ? ": empty, as the ideal is zero." : ":"));
    page.definitions(labels(job.basis_letter(), basis.size()), basis);
  } else {
    answer.tell(page);
  }
  for (const Phrase& caveat : caveats(answer, job)) page.paragraph(caveat);
  return {page.str()};
}

// With `--steps`, the working stands above the file as comments, so that it still reads back.
Pieces as_system_file(const Answer& answer, const Job& job) {
  return system_file(working_as_text(answer, job) + answer.basis_title.value_or("") + "\n" +
                         caveats_as_text(answer, job),
                     answer.ring, speller_of(answer.facts.front()));
}

Pieces as_msolve(const Answer& answer, const Job& job) {
  if (!answer.basis_title || job.settings().steps) {
    throw InputError("msolve's format holds a basis and nothing else; choose another --format");
  }
  if (answer.ring.order() != grevlex(answer.ring.variable_count())) {
    job.note("msolve's format has no order; read it back with --order \"" +
             answer.ring.order().name() + "\"");
  }
  Pieces file = msolve_file(answer.ring, speller_of(answer.facts.front()));
  warn_of_caveats(answer, job);
  return file;
}

Pieces as_csv(const Answer& answer, const Job& job) {
  Pieces lines = csv_of(answer.table());
  warn_of_caveats(answer, job);
  return lines;
}

Pieces as_script(const Answer& answer, const Job& job, const Script& script) {
  return {
      commented(script.comment_mark(), working_as_text(answer, job) + caveats_as_text(answer, job)),
      script.ring(largest_exponent(answer.facts)),
      definitions(condition_facts(answer, job, false), script),
      answer.define ? answer.define(script) : definitions(answer.facts, script)};
}

Pieces as_object(Answer answer, const Job& job) {
  Facts facts{{"field", ground_of(answer.ring.field()).name()},
              {"vars", answer.ring.variables()},
              {"order", answer.ring.order().name()}};
  std::ranges::move(answer.facts, std::back_inserter(facts));
  std::ranges::copy(condition_facts(answer, job, true), std::back_inserter(facts));
  facts.push_back({"guarantee", std::string(answer.proved ? "proved" : "probable")});
  if (assumes_a_prime(answer)) facts.push_back({"given", std::string("that p is prime")});
  if (job.settings().steps) facts.push_back({"steps", step_facts(job)});
  return as_json(facts);
}

}  // namespace

std::optional<Markup> markup_of(Format format) {
  if (format == Format::text) return Markup::text;
  if (format == Format::markdown) return Markup::markdown;
  if (format == Format::latex) return Markup::latex;
  if (format == Format::latex_fragment) return Markup::latex_fragment;
  return std::nullopt;
}

Pieces render(Answer answer, const Job& job) {
  const Format format = job.settings().format;
  if (format == Format::json) return as_object(std::move(answer), job);
  if (format == Format::singular) return as_script(answer, job, *singular_script(answer.ring));
  if (format == Format::macaulay2) return as_script(answer, job, *macaulay2_script(answer.ring));
  if (format == Format::sympy) return as_script(answer, job, *sympy_script(answer.ring));
  if (format == Format::msolve) return as_msolve(answer, job);
  if (format == Format::csv) return as_csv(answer, job);
  if (format == Format::text && answer.basis_title) return as_system_file(answer, job);
  return as_page(answer, job, markup_of(format).value_or(Markup::text));
}

}  // namespace groebner::detail::commands
