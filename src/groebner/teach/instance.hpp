/// @file
/// Random data for an instance of a result.
#pragma once

#include <cstdint>
#include <string>

namespace groebner::detail::teach {

/// The recipe with a value in place of each `{p1}`, `{m2}`, `{order}` and so on: the same value
/// wherever the same name stands. doc/writing.md lists the names.
std::string with_random_values(const std::string& recipe, std::uint64_t seed);

}  // namespace groebner::detail::teach
