#include "cli/options.hpp"

#include <algorithm>
#include <boost/algorithm/string/join.hpp>

#include "groebner/text/suggestion.hpp"

namespace groebner::cli {
namespace {

// Those of --order and --field are only suggestions; the others are all that is allowed.
std::vector<std::string> values_of(const std::string& option) {
  if (option == "--algorithm")
    return {"auto", "rounds", "repeat", "queue", "sweep", "criteria", "f4"};
  if (option == "--kind") return {"raw", "minimal", "reduced"};
  if (option == "--format")
    return {"text", "json", "latex", "markdown", "singular", "macaulay2", "sympy", "msolve"};
  if (option == "--order") return {"lex", "grlex", "grevlex"};
  if (option == "--field") return {"QQ"};
  return {};
}

CLI::Validator one_of(const std::vector<std::string>& choices) {
  const auto check = [choices](std::string& value) -> std::string {
    value = CLI::detail::to_lower(value);
    if (std::ranges::count(choices, value) > 0) return "";
    const auto guess = detail::closest(value, choices);
    return "'" + value + "' is not one of " + boost::join(choices, ", ") +
           (guess ? "; did you mean " + *guess + "?" : "");
  };
  return {check, ""};
}

void add_choice(CLI::App& app, const std::string& name, std::string& value) {
  const std::vector<std::string> choices = values_of(name);
  app.add_option(name, value, boost::join(choices, ", ") + " (default " + value + ")")
      ->type_name("NAME")
      ->transform(one_of(choices));
}

CLI::Validator number_between(double least, double most, const std::string& wanted) {
  const auto check = [=](const std::string& value) -> std::string {
    double number = 0;
    const bool fits = CLI::detail::lexical_cast(value, number) && number >= least && number <= most;
    return fits ? "" : "'" + value + "' is not " + wanted;
  };
  return {check, ""};
}

void add_own_option(CLI::App& app, const std::string& name, Request& request) {
  if (name == "--algorithm") {
    add_choice(app, name, request.algorithm);
  } else if (name == "--kind") {
    add_choice(app, name, request.kind);
  } else if (name == "--fraction-free") {
    app.add_flag(name, request.fraction_free, "multiply by leading coefficients, not divide");
  } else if (name == "--with") {
    app.add_option(name, "the generators of the second ideal")->type_name("FILE-OR-LIST");
  } else if (name == "--certificate") {
    app.add_option(name, request.certificate, "write a proof for 'verify'")->type_name("FILE");
  } else if (name == "--coq") {
    app.add_option(name, request.coq, "write the proof for Coq to check")->type_name("FILE.v");
  } else if (name == "--svg") {
    app.add_option(name, request.svg, "draw a picture")->type_name("FILE");
  } else if (name == "--by") {
    app.add_option(name, "the polynomial whose zeros are to go")->type_name("F");
  } else if (name == "--drop") {
    app.add_option(name, request.drop, "the variables to eliminate")->type_name("t,u");
  } else if (name == "--radical") {
    app.add_flag(name, request.radical, "ask whether some power of F is in the ideal");
  } else if (name == "--digits") {
    app.add_option(name, request.digits, "significant digits (default 15)")
        ->type_name("N")
        ->check(number_between(1, 1e18, "a whole number from 1 up"));
  } else if (name == "--real") {
    app.add_flag(name, request.real, "only the real solutions");
  } else if (name == "--exact") {
    app.add_flag(name, request.exact, "exact values also past degree 64");
  }
}

void add_common_options(CLI::App& app, Request& request) {
  app.add_option("-f,--file", "read polynomials from a file; - is standard input")
      ->type_name("FILE");
  app.add_option("--vars", request.variables, "the variables, largest first (default alphabetical)")
      ->type_name("x,y,z");
  app.add_option("--order", request.order,
                 "lex, grlex, grevlex (default), weight(3,2,1), elim(k), matrix([1,1],[0,-1])")
      ->type_name("ORDER");
  app.add_option("--field", request.field, "QQ (default), GF(p), QQ(i)")->type_name("FIELD");
  app.add_flag("--steps", request.steps, "show the working");
  add_choice(app, "--format", request.format);
  app.add_option("-o,--output", request.output, "write the answer to a file")->type_name("FILE");
  app.add_flag("--proved", request.proved, "allow no step that relies on chance");
  app.add_option("--seed", request.seed, "repeat a run's random choices")
      ->type_name("N")
      ->check(number_between(0, 1.8e19, "a whole number from 0 up"));
  app.add_option("--threads", request.threads, "use at most so many threads")
      ->type_name("N")
      ->check(number_between(1, 1024, "a number from 1 to 1024"));
  app.add_option("--timeout", request.timeout, "give up after so long")
      ->type_name("SECONDS")
      ->check(number_between(1e-3, 1e9, "a positive number of seconds, such as 30"));
  app.add_option("--max-memory", request.max_memory, "give up past this size, such as 500M or 2G")
      ->type_name("SIZE")
      ->check(number_between(16 << 20, 1e18, "at least 16M; give a unit, as in 500M or 2G"))
      ->transform(CLI::AsSizeValue(false).description(""));
  app.add_flag("--quiet", request.quiet, "print no notes and no progress");
  app.set_help_flag("--help", "show a command's options and an example");
}

std::vector<OptionEntry> entries_of(const CLI::App& app) {
  std::vector<OptionEntry> entries;
  for (const CLI::Option* option : app.get_options()) {
    const std::string type = option->get_type_name();
    entries.push_back(
        {.name = option->get_name(),
         .letter = option->get_snames().empty() ? "" : "-" + option->get_snames()[0],
         .value = option->get_expected_min() > 0 ? type.substr(0, type.find(':')) : "",
         .description = option->get_description(),
         .values = values_of(option->get_name())});
  }
  return entries;
}

}  // namespace

void add_options(CLI::App& app, const Command& command, Request& request) {
  app.set_help_flag();
  for (const std::string& name : command.options) add_own_option(app, name, request);
  add_common_options(app, request);
}

std::vector<OptionEntry> options_of(const Command& command) {
  CLI::App app;
  Request defaults;
  add_options(app, command, defaults);
  return entries_of(app);
}

std::vector<OptionEntry> common_options() { return options_of({}); }

}  // namespace groebner::cli
