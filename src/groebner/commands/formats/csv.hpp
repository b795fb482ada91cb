/// @file
/// `--format csv`.
#pragma once

#include <string>
#include <vector>

#include "groebner/text/system_file.hpp"

namespace groebner::detail::commands {

Pieces csv_of(const std::vector<std::vector<std::string>>& rows);

/// With an apostrophe before anything that a spreadsheet would run as a formula.
std::string as_text_cell(const std::string& text);

}  // namespace groebner::detail::commands
