/// @file
/// What the marker says of one line.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "groebner/explain/page.hpp"

namespace groebner::detail::teach {

struct Finding {
  std::optional<bool> correct = true;  ///< nothing if the line was not read, or not decided
  std::optional<Formula> expected = {};
  std::optional<Phrase> hint = {};

  void add(const Phrase& more) { hint = hint ? *hint << " " << more : more; }
};

inline Finding after_a_slip() { return {.hint = "This follows from the slip above."}; }

inline Finding wrong(Phrase hint, std::optional<Formula> expected = {}) {
  return {false, std::move(expected), std::move(hint)};
}

}  // namespace groebner::detail::teach
