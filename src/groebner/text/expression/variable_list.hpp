/// @file
/// Reading a list of variables.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "groebner/algebra/field.hpp"
#include "groebner/text/expression/place.hpp"

namespace groebner::detail {

/// Reads `x, y, z`, `x y z`, `x > y > z`, `[x, y]`, and ranges such as `x1..x5` and `x(1..5)`.
std::vector<std::string> read_variables(const Place& list, const Field& field);

/// Throws an InputError unless a ring's spelling of a name, written out, would read back as one.
void require_readable(const std::string& spelling, const Place& place);

/// Throws a LimitError if `count` is past max_variables.
void require_few_variables(std::size_t count, const Place& place);

}  // namespace groebner::detail
