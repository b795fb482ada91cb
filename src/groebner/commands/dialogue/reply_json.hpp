/// @file
/// A Reply for a door that is not written in C++.
#pragma once

#include <string>

#include "groebner/commands/request.hpp"

namespace groebner::detail::commands {

/// One object: `status`, `output`, `files` with their `name` and `text`, `notes` and `error`.
std::string reply_as_json(const Reply& reply);

}  // namespace groebner::detail::commands
