/// @file
/// Matching a typed word with known ones, and guessing what a mistake was meant to be.
#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace groebner::detail {

/// The first of the known words nearest to `typed`, if it is near enough to be a likely slip.
/// A slip is a letter added, dropped, changed or swapped with the next. Letter case is ignored.
std::optional<std::string> closest(std::string_view typed, const std::vector<std::string>& known);

/// Whether `word` is exactly one of `words`.
bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words);

/// With the letters A to Z made small.
std::string lower_case(std::string_view text);

}  // namespace groebner::detail
