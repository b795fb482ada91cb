/// @file
/// `--format json`.
#pragma once

#include <optional>
#include <string>

#include "cli/answer.hpp"
#include "groebner/text/expression/place.hpp"

namespace groebner::cli {

/// One object with these keys.
detail::Pieces as_json(const Facts& facts);

/// If `text` is the JSON output of a basis, the same as a system file.
std::optional<std::string> system_in_json(const detail::Text& text);

}  // namespace groebner::cli
