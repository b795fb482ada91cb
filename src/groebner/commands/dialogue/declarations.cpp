#include "groebner/commands/dialogue/declarations.hpp"

#include <array>

#include "groebner/commands/formats/json.hpp"
#include "groebner/commands/options.hpp"

namespace groebner::detail::commands {
namespace {

// What a form has to ask for: F apart from a list, or one list, or a whole file.
std::string shape_of(Operands operands) {
  switch (operands) {
    case Operands::polynomial_and_list:
    case Operands::dividend_and_divisors:
      return "polynomial and list";
    case Operands::certificate:
      return "certificate";
    case Operands::working:
      return "working";
    case Operands::none:
      return "none";
    default:
      return "list";
  }
}

bool is_open_to(const Command& command, const Option& option, const Choice& choice) {
  if (option.name != "--format") return true;
  Settings settings;
  option.set(settings, choice.name);
  return has_format(command, settings.format);
}

Facts declaration_of(const Option& option, const Command& command) {
  constexpr std::array kinds{"nothing",   "choice",        "number",       "text",
                             "variables", "file to write", "file to read", "polynomials"};
  std::vector<Facts> choices;
  for (const Choice& choice : option.choices) {
    if (is_open_to(command, option, choice))
      choices.push_back({{"name", choice.name}, {"meaning", choice.meaning}});
  }
  return {{"name", option.name},
          {"takes", std::string(kinds.at(static_cast<std::size_t>(option.takes)))},
          {"value", option.value},
          {"description", option.description},
          {"choices", choices}};
}

Facts declaration_of(const Command& command) {
  std::vector<Facts> options;
  for (const Option& option : options_of(command))
    options.push_back(declaration_of(option, command));
  return {{"name", command.name},
          {"summary", command.summary},
          {"usage", command.usage()},
          {"example", command.example},
          {"operands", shape_of(command.operands)},
          {"own_options", command.options},
          {"options", options}};
}

}  // namespace

Pieces declarations() {
  std::vector<Facts> commands;
  for (const Command& command : all_commands()) commands.push_back(declaration_of(command));
  return as_json({{"commands", commands}});
}

}  // namespace groebner::detail::commands
