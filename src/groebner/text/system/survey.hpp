/// @file
/// A first look at input whose variables are not declared.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "groebner/text/expression/name.hpp"
#include "groebner/text/expression/place.hpp"

namespace groebner::detail {

/// A name or a run of letters, where it first occurs.
struct Occurrence {
  Name name;
  Place place;
};

/// The names that occur, and how products are written.
struct Survey {
  std::vector<Occurrence> runs;
  /// The key of every run, and of each of its letters unless it has to be whole.
  std::set<std::string> keys;
  bool uses_star = false;
  bool juxtaposes = false;
};

/// Whether a run is one name whatever else is written: `x_1`, `rho`, `\mathit{vel}`.
bool is_one_name(const Name& name);

/// Whether the input uses `*`, and nowhere else sets two factors side by side.
bool keeps_runs_whole(const Survey& found);

/// Throws an InputError if a function such as `sin` is applied.
Survey survey(const std::vector<Place>& expressions);

}  // namespace groebner::detail
