/// @file
/// The Greek letters and their names.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace groebner::detail {

/// `alpha` for `α` and `Gamma` for `Γ`. Letters that look Latin, such as omicron, have no name
/// here, so every name is also a command of LaTeX.
std::optional<std::string> greek_name(std::string_view letter);

/// Whether greek_name() ever gives this.
bool is_greek_name(std::string_view name);

}  // namespace groebner::detail
