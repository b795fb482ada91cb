#include "cli/command.hpp"

#include <boost/algorithm/string/join.hpp>

#include "groebner/algebra/error.hpp"
#include "groebner/text/suggestion.hpp"

namespace groebner::cli {

const std::vector<Command>& commands() {
  static const std::vector<Command> all{
      lead_command(),      divide_command(),    spoly_command(),     basis_command(),
      check_command(),     reduce_command(),    member_command(),    equal_command(),
      staircase_command(), eliminate_command(), intersect_command(), saturate_command(),
      dimension_command(), solve_command(),     verify_command(),
  };
  return all;
}

const Command& command_named(const std::string& name) {
  std::vector<std::string> names;
  for (const Command& command : commands()) {
    if (command.name == name) return command;
    names.push_back(command.name);
  }
  const auto guess = detail::closest(name, names);
  throw InputError("there is no command '" + name + "'; " +
                   (guess ? "did you mean '" + *guess + "'?"
                          : "the first argument must be one of " + boost::join(names, ", ")));
}

}  // namespace groebner::cli
