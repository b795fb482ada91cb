/// @file
/// `--format json`.
#pragma once

#include <optional>
#include <string>

#include "cli/answer.hpp"

namespace groebner::cli {

/// One object with these keys.
detail::Pieces as_json(const Facts& facts);

/// One value on one line, for a comment in a script.
std::string as_json(const Fact& fact);

/// If `bytes` are the JSON output of a basis, the same as a system file.
std::optional<std::string> system_in_json(const std::string& bytes);

}  // namespace groebner::cli
