/// @file
/// Telling the label in `f1 = x^2 - y` from the variable in `x = t^2`.
#pragma once

#include <vector>

#include "groebner/text/system/layout.hpp"

namespace groebner::detail {

/// The polynomials that are labelled all alike or not at all: those of a file, or all arguments.
using Group = std::vector<Entry*>;

/// Cuts the labels off the entries that have them. `declared` is null if no variables are.
void drop_labels(const std::vector<Group>& groups, const Variables* declared, Notes& notes);

}  // namespace groebner::detail
