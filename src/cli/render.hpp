/// @file
/// Putting an answer in the format that was asked for.
#pragma once

#include <string>

#include "cli/answer.hpp"
#include "cli/job.hpp"

namespace groebner::cli {

detail::Pieces render(Answer answer, const Job& job);

}  // namespace groebner::cli
