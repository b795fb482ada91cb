/// @file
/// Finding where each polynomial of a text begins and ends.
#pragma once

#include <optional>
#include <vector>

#include "groebner/text/expression/variables.hpp"
#include "groebner/text/system/pieces.hpp"

namespace groebner::detail {

/// One polynomial or equation.
struct Entry {
  Place place;
  /// The `f` of `f = …`, where it may yet prove to be a label or a variable.
  std::optional<Place> left_name = {};
  /// What follows that `=`.
  Place right_side = {};
};

struct Layout {
  std::vector<Entry> entries;
  bool has_list = false;  ///< tells `[]` from no input at all
};

/// Splits at lines, commas and semicolons, opens lists, and drops whatever must be a label.
Layout read_layout(const Place& body, Lines lines, const Variables& declared, Notes& notes);

}  // namespace groebner::detail
