/// @file
/// Cutting a final answer, as a student types it, into its values.
#pragma once

#include <string>
#include <vector>

#include "groebner/algebra/ring.hpp"

namespace groebner::detail::teach {

using Words = std::vector<std::string>;

/// The coordinates of each point; or each value, as a tuple of one. Throws an InputError.
std::vector<Words> tuples_in(const std::string& answer, bool of_points, const Ring& ring);

}  // namespace groebner::detail::teach
