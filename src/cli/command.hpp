/// @file
/// The table of commands.
#pragma once

#include <string>
#include <vector>

namespace groebner::cli {

struct Answer;
class Job;
struct Request;

struct Command {
  std::string name;
  std::string operands;  ///< as in `F G...`
  std::string summary;
  std::string example;
  std::vector<std::string> options;  ///< those that it takes beside the common ones
  Answer (*run)(Job&);
  /// In place of `run`, for a command that reads no polynomials. Prints its answer, yes or no.
  bool (*run_alone)(const Request&) = nullptr;
};

/// In the order of `--help`.
const std::vector<Command>& commands();

/// Throws an InputError, with a suggestion, if there is no such command.
const Command& command_named(const std::string& name);

// Each is defined in its own file in commands/.
Command lead_command();
Command divide_command();
Command spoly_command();
Command basis_command();
Command check_command();
Command reduce_command();
Command member_command();
Command equal_command();
Command staircase_command();
Command eliminate_command();
Command intersect_command();
Command saturate_command();
Command dimension_command();
Command solve_command();
Command verify_command();

}  // namespace groebner::cli
