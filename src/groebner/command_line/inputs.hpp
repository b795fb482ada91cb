/// @file
/// Fetching the texts behind the arguments of a command line.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "groebner/command_line/command_line.hpp"

namespace groebner::detail::commands {

/// The files that a door can reach.
struct Folder {
  std::function<bool(const std::string&)> has;
  /// The name `-` is standard input. Throws an InputError if there is no such file.
  std::function<std::string(const std::string&)> read;
  bool input_is_terminal = false;
  /// The files in a folder, sorted, without the hidden ones. Nothing if it is no folder.
  std::function<std::optional<std::vector<std::string>>(const std::string&)> list = {};
};

/// An argument is a file if one of that name exists, or if it can only be a file's name.
/// Throws an InputError if the shell has split a polynomial into several.
Request with_inputs(CommandLine line, const Folder& folder);

}  // namespace groebner::detail::commands
