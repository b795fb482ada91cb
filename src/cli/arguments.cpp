#include "cli/arguments.hpp"

#include <algorithm>
#include <boost/algorithm/string/join.hpp>

#include "cli/command.hpp"
#include "groebner/algebra/error.hpp"
#include "groebner/text/suggestion.hpp"

namespace groebner::cli {
namespace {

[[noreturn]] void refuse_option(const std::string& name, const OptionTable& known,
                                const std::string& command) {
  std::vector<std::string> takers;
  for (const Command& other : commands()) {
    if (std::ranges::count(other.options, name) > 0) takers.push_back(other.name);
  }
  if (!takers.empty()) {
    throw InputError("'" + command + "' has no option " + name + "; it belongs to " +
                     boost::join(takers, ", "));
  }
  std::vector<std::string> names;
  for (const auto& option : known) names.push_back(option.first);
  const auto guess = detail::closest(name, names);
  throw InputError(
      "there is no option " + name + "; " +
      (guess ? "did you mean " + *guess + "?" : "see groebner " + command + " --help"));
}

// The long spelling of an argument that is an option; empty for one that is not.
std::string as_option(const std::string& argument, const OptionTable& known) {
  if (argument == "-f") return "--file";
  if (argument == "-o") return "--output";
  if (argument.starts_with("--")) return argument;
  // A word processor turns two hyphens into a dash, and a hurried hand types one.
  for (const std::string dash : {"-", "–", "—"}) {
    if (!argument.starts_with(dash)) continue;
    const std::string option = "--" + argument.substr(dash.size());
    if (known.contains(option.substr(0, option.find('=')))) {
      throw InputError("'" + argument + "' looks like an option; write " + option +
                       ", or put it in brackets if it is a polynomial");
    }
  }
  return "";
}

void add_operand(const std::string& argument, bool after_with, Request& request) {
  if (after_with)
    request.notes.push_back("'" + argument + "' follows --with, so it joins the second list");
  if (argument == "-h") request.notes.emplace_back("read -h as a polynomial; for help, use --help");
  (after_with ? request.second_operands : request.operands).push_back({argument});
}

}  // namespace

std::vector<std::string> sort_arguments(std::span<const std::string> arguments,
                                        const OptionTable& known, Request& request) {
  std::vector<std::string> options;
  bool only_operands = false;
  bool after_with = false;
  for (auto next = arguments.begin(); next != arguments.end();) {
    const std::string& argument = *next++;
    const std::string option = only_operands ? "" : as_option(argument, known);
    if (option.empty()) {
      add_operand(argument, after_with, request);
      continue;
    }
    only_operands = option == "--";
    if (only_operands) continue;

    const std::string name = option.substr(0, option.find('='));
    if (!known.contains(name)) refuse_option(name, known, request.command);
    after_with = name == "--with" && !request.operands.empty();
    if (!known.at(name)) {
      options.push_back(option);
      continue;
    }
    std::string value = option.substr(std::min(name.size() + 1, option.size()));
    if (name == option && next != arguments.end() && !next->starts_with("--")) value = *next++;
    if (value.empty())
      throw InputError(argument + " needs a value; see groebner " + request.command + " --help");
    if (name == "--file") {
      request.operands.push_back({value, true});
    } else if (name == "--with" || name == "--by") {
      request.second_operands.push_back({value});
    } else {
      options.push_back(name + "=" + value);
    }
  }
  return options;
}

}  // namespace groebner::cli
