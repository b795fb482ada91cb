/// @file
/// Telling options from polynomials, which no option parser does: `-f+g` is a polynomial.
#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "cli/request.hpp"

namespace groebner::cli {

/// The long options of a command, and whether each takes a value.
using OptionTable = std::map<std::string, bool>;

/// Puts the operands into `request`, and returns the options, each as `--name` or `--name=value`.
/// Throws an InputError, with a suggestion, for an option that is not in `known`.
std::vector<std::string> sort_arguments(std::span<const std::string> arguments,
                                        const OptionTable& known, Request& request);

}  // namespace groebner::cli
