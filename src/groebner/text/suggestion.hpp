/// @file
/// Guessing which word a typing mistake was meant to be.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace groebner::detail {

/// The first of the known words nearest to `typed`, if it is near enough to be a likely slip.
/// A slip is a letter added, dropped, changed or swapped with the next. Letter case is ignored.
std::optional<std::string> closest(std::string_view typed, const std::vector<std::string>& known);

/// With the letters A to Z made small.
std::string lower_case(std::string_view text);

}  // namespace groebner::detail
