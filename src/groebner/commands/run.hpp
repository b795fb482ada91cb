/// @file
/// The one way in to the commands.
#pragma once

#include "groebner/commands/request.hpp"

namespace groebner::detail::commands {

/// Answers a request, or says in the Reply why not. It opens no file, reads no clock and no
/// environment, prints nothing and ends no process.
Reply run(Request request, const Door& door = {});

/// What `work` replies, or else the Reply that says why it failed.
Reply reply_or_error(const std::function<Reply()>& work, const Door& door = {});

}  // namespace groebner::detail::commands
