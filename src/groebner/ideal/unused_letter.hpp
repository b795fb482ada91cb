/// @file
/// Naming a new variable, or a label, so that it can't be taken for one of a ring's own.
#pragma once

#include <string>
#include <string_view>

#include "groebner/algebra/ring.hpp"

namespace groebner::detail {

/// The first of `letters` that names no variable of `ring`, with or without an index.
std::string unused_letter(const Ring& ring, std::string_view letters);

}  // namespace groebner::detail
