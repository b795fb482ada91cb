#include "cli/command_line.hpp"

#include <algorithm>

#include "cli/arguments.hpp"
#include "cli/completions.hpp"
#include "cli/help.hpp"
#include "cli/man_page.hpp"
#include "cli/options.hpp"
#include "groebner/algebra/error.hpp"

namespace groebner::cli {
namespace {

std::string generated(const std::vector<std::string>& arguments) {
  const std::string what = arguments.size() == 2 ? arguments[1] : "";
  if (what == "man") return man_page();
  if (what == "bash") return bash_completions();
  if (what == "zsh") return zsh_completions();
  if (what == "fish") return fish_completions();
  throw InputError("--generate takes one of man, bash, zsh, fish");
}

bool asks_for_help(const std::string& argument) {
  return argument == "help" || argument == "--help" || argument == "-h";
}

}  // namespace

std::variant<Request, std::string> read_command_line(const std::vector<std::string>& arguments) {
  if (arguments.empty()) throw InputError("no command was given\n\n" + overview());
  if (arguments.front() == "--version") return std::string("groebner " GROEBNER_VERSION "\n");
  if (arguments.front() == "--generate") return generated(arguments);
  if (asks_for_help(arguments.front())) {
    return arguments.size() == 1 ? overview() : read_command_line({arguments[1], "--help"});
  }

  const Command& command = command_named(arguments.front());
  if (std::ranges::count(arguments, "--help") > 0 ||
      (arguments.size() == 2 && arguments[1] == "-h")) {
    return help_for(command);
  }

  Request request;
  request.command = command.name;
  CLI::App app;
  add_options(app, command, request);
  OptionTable known;
  for (CLI::Option* option : app.get_options()) {
    known[option->get_name()] = option->get_expected_min() > 0;
    option->take_last();  // so that an alias or a script can be overridden
  }
  std::vector<std::string> options =
      sort_arguments(std::span(arguments).subspan(1), known, request);
  std::ranges::reverse(options);  // CLI11 takes them from the back
  try {
    app.parse(options);
  } catch (const CLI::ParseError& error) {
    throw InputError(std::string(error.what()) + "\nSee groebner " + command.name + " --help.");
  }
  return request;
}

}  // namespace groebner::cli
