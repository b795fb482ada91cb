/// @file
/// Reading the command line.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "cli/request.hpp"

namespace groebner::cli {

/// A request, or the text that `--help`, `--version` or `--generate` asked for. Throws an InputError.
std::variant<Request, std::string> read_command_line(const std::vector<std::string>& arguments);

}  // namespace groebner::cli
