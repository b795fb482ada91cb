#include "groebner/certificate/check/verify.hpp"

#include <sstream>

#include "cli/command.hpp"
#include "cli/json.hpp"
#include "cli/output.hpp"
#include "cli/sources.hpp"
#include "cli/watchdog.hpp"
#include "groebner/algebra/error.hpp"
#include "groebner/certificate/coq/coq.hpp"

namespace groebner::cli {
namespace {

using namespace detail;

void require_sense(const Request& request) {
  if (request.operands.size() != 1) {
    throw InputError(
        "'verify' takes the file of one certificate, or - for standard input\n"
        "For example: " +
        verify_command().example);
  }
  if (request.variables || request.order || request.field) {
    throw InputError("a certificate names its own ring; leave out --vars, --order and --field");
  }
  if (request.steps) throw InputError("'verify' has no --steps: the certificate is the working");
  const std::string& format = request.format;
  if (format != "text" && format != "json" && format != "markdown" && format != "latex") {
    throw InputError("'verify' answers in text, json, markdown or latex; choose one with --format");
  }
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
  if (verdict.assumes_a_prime) facts.push_back({"given", std::string("that p is prime")});
  return as_json(facts);
}

// The checker's own words, so that no other printer has to be trusted.
std::string as_page(const Verdict& verdict, Markup markup) {
  Page page(markup);
  std::istringstream lines(in_words(verdict));
  for (std::string line; std::getline(lines, line);) page.paragraph(Phrase() << line);
  return page.str();
}

Pieces render(const Verdict& verdict, const std::string& format) {
  if (format == "json") return as_object(verdict);
  if (format == "text") return {in_words(verdict)};
  return {as_page(verdict, format == "latex" ? Markup::latex : Markup::markdown)};
}

bool verify(const Request& request) {
  require_sense(request);
  const std::string certificate = read_file(request.operands[0].text);
  const Effort effort = request.timeout ? Effort::unlimited : Effort::limited;
  const Verdict verdict = verify_certificate(certificate, effort);
  std::vector<File> files;
  if (request.coq && verdict.valid)
    files.push_back({*request.coq, {coq_file(certificate, effort)}});
  if (request.coq && !verdict.valid) print_message("note: no Coq file, as there is no proof");
  files.push_back({request.output.value_or("-"), render(verdict, request.format)});
  write_files(files);
  return verdict.valid;
}

}  // namespace

Command verify_command() {
  return {
      "verify",
      "FILE",
      "does this certificate prove its claim?",
      R"(groebner basis "x^2 - y" "xy - 1" --certificate proof.json && groebner verify proof.json)",
      {"--coq"},
      nullptr,
      verify};
}

}  // namespace groebner::cli
