#include "groebner/commands/options.hpp"

#include <algorithm>
#include <boost/algorithm/string/join.hpp>
#include <stdexcept>
#include <utility>

#include "groebner/algebra/error.hpp"
#include "groebner/commands/option_values.hpp"
#include "groebner/teach/topics.hpp"
#include "groebner/text/suggestion.hpp"

namespace groebner::detail::commands {
namespace {

template <class Member, class Read>
auto setter(Member Settings::* member, Read read) {
  return [member, read = std::move(read)](Settings& settings, const std::string& value) {
    settings.*member = read(value);
  };
}

Option flag(const char* name, bool Settings::* member, const char* description) {
  return {.name = name,
          .takes = Takes::nothing,
          .description = description,
          .set = setter(member, truth_in)};
}

template <class Member, class Read>
Option number(const char* name, const char* value, Member Settings::* member, Read read,
              const char* description) {
  return {.name = name,
          .takes = Takes::number,
          .value = value,
          .description = description,
          .set = setter(member, std::move(read))};
}

template <class Value>
Option choice(const char* name, Value Settings::* member,
              const std::vector<std::pair<Value, Choice>>& rows) {
  std::vector<Choice> choices;
  choices.reserve(rows.size());
  for (const auto& row : rows) choices.push_back(row.second);
  const std::vector<std::string> names = names_of(choices);
  return {.name = name,
          .takes = Takes::choice,
          .value = "NAME",
          .description = boost::join(names, ", ") + " (default " + names.front() + ")",
          .choices = choices,
          .set = setter(member, [=](const std::string& value) {
            return rows[choice_in(value, names)].first;
          })};
}

Option file_to_write(const char* name, std::optional<std::string> Settings::* member,
                     const char* description, const char* letter = "") {
  return {.name = name,
          .letter = letter,
          .takes = Takes::file_to_write,
          .value = "FILE",
          .description = description,
          .set = setter(member, std::identity())};
}

std::size_t count_in(const std::string& value) {
  return static_cast<std::size_t>(
      std::min<std::uint64_t>(whole_number_in(value, 1, UINT64_MAX), SIZE_MAX));
}

// A second list goes on from the first. One that repeats a name is a new ranking, and replaces it.
void set_variables(Settings& settings, const std::string& value) {
  if (settings.variables) {
    const std::vector<std::string> earlier = with_variables({}, *settings.variables);
    const std::vector<std::string> all = with_variables(earlier, value);
    if (all.size() == earlier.size() + with_variables({}, value).size()) {
      settings.variables = boost::join(all, ",");
      return;
    }
  }
  settings.variables = value;
}

Option topic_option() {
  std::vector<std::pair<std::size_t, Choice>> rows;
  for (const teach::Topic& topic : teach::all_topics())
    rows.emplace_back(rows.size(), Choice{topic.name, topic.about});
  return choice("--topic", &Settings::topic, rows);
}

const std::vector<Option>& options_of_some() {
  static const std::vector<Option> all{
      choice<Algorithm>(
          "--algorithm", &Settings::algorithm,
          {{Algorithm::automatic,
            {"auto", "the quickest; with --steps on small input, one to follow by hand"}},
           {Algorithm::rounds,
            {"rounds", "the new pairs, round by round; the list grows after each round"}},
           {Algorithm::repeat, {"repeat", "the same, but all pairs again in every round"}},
           {Algorithm::queue, {"queue", "one pair at a time, in the order in which they arise"}},
           {Algorithm::sweep,
            {"sweep", "one pair at a time: (1, 2), (1, 3), ..., then (2, 3), ..."}},
           {Algorithm::criteria,
            {"criteria", "low degrees first, skipping pairs that can add nothing"}},
           {Algorithm::f4, {"f4", "many pairs in one matrix: for large systems, with no steps"}}}),
      choice<Goal>("--kind", &Settings::kind,
                   {{Goal::reduced_basis,
                     {"reduced", "the one basis that is minimal, monic and fully divided"}},
                    {Goal::minimal_basis, {"minimal", "without the elements that are not needed"}},
                    {Goal::raw_basis, {"raw", "as the algorithm leaves it"}}}),
      flag("--fraction-free", &Settings::fraction_free,
           "multiply by leading coefficients, not divide"),
      flag("--integer", &Settings::integer,
           "multiply the elements of the basis to clear their fractions"),
      {.name = "--with",
       .takes = Takes::polynomials,
       .value = "FILE-OR-LIST",
       .description = "the generators of the second ideal"},
      {.name = "--by",
       .takes = Takes::polynomials,
       .value = "F",
       .description = "the polynomial whose zeros are to go, or the ideal to divide by"},
      {.name = "--drop",
       .takes = Takes::variables,
       .value = "t,u",
       .description = "the variables to eliminate",
       .set =
           [](Settings& settings, const std::string& value) {
             settings.drop = with_variables(settings.drop, value);
           }},
      flag("--radical", &Settings::radical, "ask whether some power of F is in the ideal"),
      number("--digits", "N", &Settings::digits, count_in, "significant digits (default 15)"),
      flag("--real", &Settings::real, "only the real solutions"),
      flag("--positive", &Settings::positive, "only the real solutions with every value above 0"),
      flag("--points", &Settings::points, "every point in the finite field, in any dimension"),
      flag("--in-full", &Settings::in_full,
           "find components, cofactors or the least power however long it takes"),
      flag("--exact", &Settings::exact, "exact values also past degree 64"),
      topic_option(),
      number(
          "--count", "N", &Settings::count,
          [](const std::string& value) {
            return static_cast<std::size_t>(whole_number_in(value, 1, teach::max_problems));
          },
          "how many problems (default 5)"),
      flag("--solutions", &Settings::solutions, "add the working, after all the problems"),
      file_to_write("--certificate", &Settings::certificate, "write a proof for 'verify'"),
      file_to_write("--coq", &Settings::coq, "write the proof for Coq to check, as FILE.v"),
      file_to_write("--coq-claim", &Settings::coq_claim, "write the whole claim as one theorem"),
      file_to_write("--svg", &Settings::svg, "draw a picture"),
  };
  return all;
}

}  // namespace

const std::vector<Option>& common_options() {
  static const std::vector<Option> all{
      {.name = "--file",
       .letter = "-f",
       .takes = Takes::file_to_read,
       .value = "FILE",
       .description = "read polynomials from a file; - is standard input"},
      {.name = "--vars",
       .takes = Takes::variables,
       .value = "x,y,z",
       .description = "the variables, largest first (default alphabetical)",
       .set = set_variables},
      {.name = "--params",
       .takes = Takes::variables,
       .value = "a,b",
       .description = "letters that stand for constants",
       .set =
           [](Settings& settings, const std::string& value) {
             const auto earlier = settings.parameters ? with_variables({}, *settings.parameters)
                                                      : std::vector<std::string>{};
             settings.parameters = boost::join(with_variables(earlier, value), ",");
           }},
      {.name = "--order",
       .takes = Takes::text,
       .value = "ORDER",
       .description = "lex, grlex, grevlex (default), weight(3,2,1), elim(k), matrix([1,1],[0,-1])",
       .choices = {{"lex"}, {"grlex"}, {"grevlex"}},
       .set = setter(&Settings::order, std::identity())},
      {.name = "--field",
       .takes = Takes::text,
       .value = "FIELD",
       .description = "QQ (default), GF(p), GF(16), QQ(i), QQ(sqrt(2)), QQ[a]/(a^3 - 2)",
       .choices = {{"QQ"}},
       .set = setter(&Settings::field, std::identity())},
      flag("--steps", &Settings::steps, "show the working"),
      flag("--divisions", &Settings::divisions, "show the working, with each division in full"),
      number("--max-steps", "N", &Settings::max_steps, count_in,
             "break off longer working (default 500; in JSON, never)"),
      choice<Format>(
          "--format", &Settings::format,
          {{Format::text, {"text", "aligned text; a basis reads back as input"}},
           {Format::json, {"json", "one object"}},
           {Format::latex, {"latex", "a whole document"}},
           {Format::latex_fragment, {"latex-fragment", "to paste into a document of your own"}},
           {Format::markdown, {"markdown", "with mathematics between $ signs"}},
           {Format::singular, {"singular", "a script for Singular"}},
           {Format::macaulay2, {"macaulay2", "a script for Macaulay2"}},
           {Format::sympy, {"sympy", "a script for Python"}},
           {Format::msolve, {"msolve", "a basis as input for msolve"}},
           {Format::csv, {"csv", "solutions or marks, as a table"}}}),
      file_to_write("--output", &Settings::output,
                    "write the answer to a file; .tex, .md or .json sets the format", "-o"),
      flag("--proved", &Settings::proved, "allow no step that relies on chance"),
      number("--seed", "N", &Settings::seed, seed_in, "repeat a run's random choices"),
      number(
          "--threads", "N", &Settings::threads,
          [](const std::string& value) {
            return static_cast<unsigned>(whole_number_in(value, 1, 1024));
          },
          "use at most so many threads"),
      number("--timeout", "SECONDS", &Settings::timeout, seconds_in, "give up after so long"),
      number("--max-memory", "SIZE", &Settings::max_memory, bytes_in,
             "give up past this size, such as 500M or 1.5G"),
      flag("--quiet", &Settings::quiet, "print no notes and no progress"),
  };
  return all;
}

std::vector<std::reference_wrapper<const Option>> options_of(const Command& command) {
  std::vector<std::reference_wrapper<const Option>> options;
  for (const std::string& name : command.options) {
    const auto found = std::ranges::find(options_of_some(), name, &Option::name);
    if (found == options_of_some().end()) throw std::logic_error(name + " is not declared");
    options.emplace_back(*found);
  }
  options.insert(options.end(), common_options().begin(), common_options().end());
  return options;
}

const Option& option_named(const std::string& name, const Command& command) {
  std::vector<std::string> names{"--help"};
  for (const Option& option : options_of(command)) {
    if (option.name == name) return option;
    names.push_back(option.name);
  }
  std::vector<std::string> takers;
  for (const Command& other : all_commands()) {
    if (std::ranges::count(other.options, name) > 0) takers.push_back(other.name);
  }
  if (!takers.empty()) {
    throw InputError("'" + command.name + "' has no option " + name + "; it belongs to " +
                     boost::join(takers, ", "));
  }
  const auto guess = closest(name, names);
  throw InputError(
      "there is no option " + name + "; " +
      (guess ? "did you mean " + *guess + "?" : "see groebner " + command.name + " --help"));
}

std::vector<std::string> names_of(const std::vector<Choice>& choices) {
  std::vector<std::string> names;
  names.reserve(choices.size());
  for (const Choice& one : choices) names.push_back(one.name);
  return names;
}

}  // namespace groebner::detail::commands
