/// @file
/// The options: declared once, for the parser, the help, the man page and the completions.
#pragma once

#include <CLI/CLI.hpp>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "cli/request.hpp"

namespace groebner::cli {

/// Makes `app` read the options of `command` into `request`.
void add_options(CLI::App& app, const Command& command, Request& request);

struct OptionEntry {
  std::string name;    ///< as in `--file`
  std::string letter;  ///< as in `-f`, or empty
  std::string value;   ///< as in `FILE`; empty for a flag
  std::string description;
  std::vector<std::string> values;  ///< those that a shell may offer
};

/// The command's own, and then the common ones.
std::vector<OptionEntry> options_of(const Command& command);
std::vector<OptionEntry> common_options();

}  // namespace groebner::cli
