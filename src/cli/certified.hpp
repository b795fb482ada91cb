/// @file
/// `--certificate`.
#pragma once

#include <functional>
#include <string>

#include "cli/answer.hpp"
#include "cli/job.hpp"
#include "groebner/certificate/writer.hpp"

namespace groebner::cli {

/// Adds the file that `--certificate` asked for, if it did; only then is `write` called.
Answer certified(Answer answer, const Job& job, const std::function<std::string()>& write);

}  // namespace groebner::cli
