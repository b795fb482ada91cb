/// @file
/// Buchberger's algorithm, with the pairs that someone chooses.
#pragma once

#include <vector>

#include "groebner/buchberger/steps.hpp"
#include "groebner/commands/request.hpp"

namespace groebner::detail::commands {

/// Where the run stands after these pairs, as JSON: the `last` step and the `list`, in Markdown; the
/// `pending` pairs, oldest first; and in two or three variables the `staircase`, as SVG.
/// Throws an InputError if a chosen pair is not pending.
Reply walk(Request request, const std::vector<Pair>& chosen);

}  // namespace groebner::detail::commands
