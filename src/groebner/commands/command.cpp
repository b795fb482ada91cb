#include "groebner/commands/command.hpp"

#include <boost/algorithm/string/join.hpp>
#include <map>

#include "groebner/algebra/error.hpp"
#include "groebner/text/suggestion.hpp"

namespace groebner::detail::commands {

std::string Command::usage() const {
  static const std::map<Operands, std::string> spellings{
      {Operands::one_polynomial, "F"},
      {Operands::two_polynomials, "F G"},
      {Operands::list, "G..."},
      {Operands::zeros, "G..."},
      {Operands::polynomial_and_list, "F G..."},
      {Operands::dividend_and_divisors, "F G..."},
      {Operands::two_lists, "G... --with H..."},
      {Operands::list_and_polynomial, "G... --by F"},
      {Operands::list_and_variables, "G... --drop t"},
      {Operands::several_polynomials, "F G..."},
      {Operands::two_polynomials_and_variable, "F G --drop x"},
      {Operands::list_by_list, "G... --by H..."},
      {Operands::working, "FILE"},
      {Operands::none, "--topic T"},
      {Operands::certificate, "FILE"}};
  return name + " " + spellings.at(operands);
}

std::optional<std::string> Command::second_option() const {
  for (const std::string& option : options) {
    if (option == "--with" || option == "--by") return option;
  }
  return std::nullopt;
}

void Command::refuse(const std::string& problem) const {
  throw InputError("'" + name + "' " + problem + "\nFor example: " + example);
}

const std::vector<Command>& all_commands() {
  static const std::vector<Command> all{
      lead_command(),       divide_command(),    spoly_command(),     basis_command(),
      check_command(),      reduce_command(),    member_command(),    equal_command(),
      staircase_command(),  eliminate_command(), intersect_command(), saturate_command(),
      quotient_command(),   gcd_command(),       resultant_command(), dimension_command(),
      components_command(), radical_command(),   solve_command(),     verify_command(),
      mark_command(),       sheet_command(),
  };
  return all;
}

const Command& command_named(const std::string& name) {
  std::vector<std::string> names;
  for (const Command& command : all_commands()) {
    if (command.name == name) return command;
    names.push_back(command.name);
  }
  const auto guess = closest(name, names);
  throw InputError("there is no command '" + name + "'; " +
                   (guess ? "did you mean '" + *guess + "'?"
                          : "the first argument must be one of " + boost::join(names, ", ")));
}

}  // namespace groebner::detail::commands
