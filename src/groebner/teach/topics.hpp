/// @file
/// Sheets of problems. Each topic draws candidates, and keeps those that make its point.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "groebner/teach/problem.hpp"

namespace groebner::detail::teach {

inline constexpr std::size_t max_problems = 100;

struct Topic {
  const char* name;
  const char* about;
  /// Gives nothing if this draw is too long to do by hand, or has no point.
  std::optional<Problem> (*candidate)(Draw&);
  bool takes_an_order = true;
};

const std::vector<Topic>& all_topics();

/// Different problems. A longer sheet with the same seed starts with those of a shorter one.
std::vector<Problem> make_sheet(const Topic& topic, std::size_t count, std::uint64_t seed,
                                const std::optional<std::string>& order = {});

}  // namespace groebner::detail::teach
