/// @file
/// The working as data: the `steps` of the JSON output.
#pragma once

#include <vector>

#include "cli/answer.hpp"
#include "cli/job.hpp"

namespace groebner::cli {

/// Elements are numbered from 0, and keep their number when others are dropped.
std::vector<Facts> step_facts(const Working& working);

}  // namespace groebner::cli
