/// @file
/// A whole file of working, marked.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "groebner/teach/finding.hpp"
#include "groebner/text/read.hpp"

namespace groebner::detail::teach {

inline constexpr std::size_t max_working_lines = 2000;
inline constexpr std::size_t max_working_line_bytes = 10'000;

struct MarkedLine {
  std::size_t number;  ///< in the file, from 1
  std::string text;
  Finding finding;
  bool is_past_limit = false;  ///< if it was not marked: it was too hard, not unreadable
};

struct Marked {
  Ring ring;
  std::vector<MarkedLine> lines;

  /// The first line with this verdict.
  [[nodiscard]] const MarkedLine* first(std::optional<bool> correct) const;
  [[nodiscard]] std::size_t count(std::optional<bool> correct) const;
  /// Nothing if no line is wrong, but some could not be marked.
  [[nodiscard]] std::optional<bool> correct() const;
};

/// Throws an InputError if the file has no claim, or its ring can't be read.
Marked mark_working(const std::string& name, std::string_view bytes,
                    const RingOptions& options = {});

}  // namespace groebner::detail::teach
