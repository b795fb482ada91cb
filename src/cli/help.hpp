/// @file
/// What `--help` prints.
#pragma once

#include <string>

#include "cli/options.hpp"

namespace groebner::cli {

std::string overview();
std::string help_for(const Command& command);

/// As in `-f, --file FILE`.
std::string usage_of(const OptionEntry& option);

}  // namespace groebner::cli
