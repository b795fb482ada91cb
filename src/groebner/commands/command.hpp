/// @file
/// The table of commands.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "groebner/commands/request.hpp"

namespace groebner::detail::commands {

struct Answer;
class Job;
struct Settings;

/// What a command works on. The reader fills these roles, and refuses input that does not fit.
enum class Operands : std::uint8_t {
  one_polynomial,   ///< which is not zero
  two_polynomials,  ///< of which neither is zero
  list,
  zeros,  ///< a list, for which that of its radical would do
  polynomial_and_list,
  dividend_and_divisors,  ///< the same, where another list of the same ideal would not do
  two_lists,
  list_and_polynomial,
  list_and_variables,
  several_polynomials,
  two_polynomials_and_variable,
  list_by_list,
  certificate,
  working,  ///< files of it, or folders of those
  none,
};

struct Command {
  std::string name;
  Operands operands;
  std::string summary;
  std::string example;
  std::vector<std::string> options;  ///< those that it takes beside the common ones
  Answer (*run)(Job&);
  /// In place of `run`, for a command that reads no polynomials.
  Reply (*run_alone)(const Request&, const Settings&, const Door&) = nullptr;

  /// Whether it asks about points, and so takes denominators and `!=`. Without this, it never does.
  bool (*asks_about_points)(const Settings&) = nullptr;

  bool has_table = false;  ///< for `--format csv`

  /// As in `divide F G...`.
  [[nodiscard]] std::string usage() const;
  /// `--with` or `--by`, if it takes either.
  [[nodiscard]] std::optional<std::string> second_option() const;
  /// Throws an InputError that names the command and gives its example.
  [[noreturn]] void refuse(const std::string& problem) const;
};

/// For Command::asks_about_points.
inline bool always(const Settings& /*settings*/) { return true; }

/// In the order of `--help`.
const std::vector<Command>& all_commands();

/// Throws an InputError, with a suggestion, if there is no such command.
const Command& command_named(const std::string& name);

// Each is defined in its own file in each/.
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
Command components_command();
Command radical_command();
Command solve_command();
Command quotient_command();
Command gcd_command();
Command resultant_command();
Command mark_command();
Command sheet_command();
Command verify_command();

}  // namespace groebner::detail::commands
