/// @file
/// The tables of commands and options, for a door that is not written in C++.
#pragma once

#include "groebner/text/system_file.hpp"

namespace groebner::detail::commands {

/// JSON: `commands`, each with its `name`, `summary`, `example`, `operands` and `options`.
Pieces declarations();

}  // namespace groebner::detail::commands
