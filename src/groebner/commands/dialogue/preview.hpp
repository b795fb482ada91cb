/// @file
/// How a question was read, before any work is done on it.
#pragma once

#include "groebner/commands/request.hpp"

namespace groebner::detail::commands {

/// The ring and each polynomial, in Markdown. Its one file is the list, as a system file.
/// Throws as the reader does.
Reply preview(Request request);

}  // namespace groebner::detail::commands
