#include "groebner/certificate/check/verify.hpp"

#include <sstream>

#include "groebner/algebra/error.hpp"
#include "groebner/certificate/coq/claim.hpp"
#include "groebner/certificate/coq/coq.hpp"
#include "groebner/commands/command.hpp"
#include "groebner/commands/formats/json.hpp"
#include "groebner/commands/formats/render.hpp"
#include "groebner/text/expression/place.hpp"
#include "groebner/text/read.hpp"

namespace groebner::detail::commands {
namespace {

void require_sense(const Request& request, const Settings& settings) {
  if (request.operands.size() != 1) {
    throw InputError(
        "'verify' takes the file of one certificate, or - for standard input\n"
        "For example: " +
        verify_command().example);
  }
  if (settings.variables || settings.order || settings.field || settings.parameters) {
    throw InputError(
        "a certificate names its own ring; leave out --vars, --order, --field and --params");
  }
  if (settings.steps) throw InputError("'verify' has no --steps: the certificate is the working");
}

Pieces as_object(const Verdict& verdict) {
  Facts facts{{"field", verdict.field},    {"vars", verdict.variables},
              {"order", verdict.order},    {"valid", verdict.valid},
              {"claim", verdict.claim},    {"statement", std::monostate{}},
              {"reason", std::monostate{}}};
  if (verdict.valid) {
    facts[5].value = verdict.statement;
    facts.push_back({"guarantee", std::string("proved")});
  } else {
    facts[6].value = verdict.reason;
  }
  if (!verdict.parameters.empty()) facts.push_back({"params", verdict.parameters});
  std::vector<std::string> given;
  if (verdict.assumes_a_prime) given.emplace_back("that p is prime");
  if (!verdict.assumed_irreducible.empty())
    given.push_back("that " + verdict.assumed_irreducible + " is irreducible");
  if (!given.empty()) facts.push_back({"given", join(given, ", and ")});
  return as_json(facts);
}

// The checker's own words, so that no other printer has to be trusted.
std::string as_page(const Verdict& verdict, Markup markup) {
  Page page(markup);
  std::istringstream lines(in_words(verdict));
  for (std::string line; std::getline(lines, line);) page.paragraph(Phrase() << line);
  return page.str();
}

Pieces render(const Verdict& verdict, Format format) {
  if (format == Format::json) return as_object(verdict);
  if (format == Format::text) return {in_words(verdict)};
  return {as_page(verdict, markup_of(format).value_or(Markup::text))};
}

// FLINT is not trusted to say yes, but it may say no.
Verdict with_field_tested(Verdict verdict) {
  if (verdict.assumed_irreducible.empty()) return verdict;
  try {
    make_ring("", "lex", verdict.field);
  } catch (const InputError&) {
    verdict.valid = false;
    verdict.reason = "the field is no field: " + std::exchange(verdict.assumed_irreducible, {}) +
                     " is not irreducible";
  }
  return verdict;
}

Reply verify(const Request& request, const Settings& settings, const Door& door) {
  require_sense(request, settings);
  const std::string& certificate = request.operands.front().text;
  const Effort effort = settings.timeout ? Effort::unlimited : Effort::limited;
  const Verdict verdict = with_field_tested(verify_certificate(certificate, effort));
  Reply reply{.status = verdict.valid ? Status::yes : Status::no,
              .output = render(verdict, settings.format)};
  if (settings.coq && verdict.valid)
    reply.files.push_back({*settings.coq, {coq_file(certificate, effort)}});
  if (settings.coq_claim && verdict.valid)
    reply.files.push_back({*settings.coq_claim, {coq_claim_file(certificate, effort)}});
  if ((settings.coq || settings.coq_claim) && !verdict.valid)
    door.note("no Coq file, as there is no proof");
  return reply;
}

}  // namespace

Command verify_command() {
  return {
      "verify",
      Operands::certificate,
      "does this certificate prove its claim?",
      R"(groebner basis "x^2 - y" "xy - 1" --certificate proof.json && groebner verify proof.json)",
      {"--coq", "--coq-claim"},
      nullptr,
      verify};
}

}  // namespace groebner::detail::commands
