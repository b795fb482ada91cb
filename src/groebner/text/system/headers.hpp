/// @file
/// The top of a file, where it may name its ring.
#pragma once

#include <optional>

#include "groebner/text/system/pieces.hpp"

namespace groebner::detail {

/// Where each part of the ring is spelled, if anywhere, and where the polynomials are.
struct Headers {
  std::optional<Place> variables = {};
  std::optional<Place> field = {};
  std::optional<Place> order = {};
  Place body = {};
  Lines lines = Lines::unknown;
};

/// Reads the lines `vars:`, `field:` and `order:`, or a ring as Singular or Macaulay2 declares it.
/// A title may stand above them.
Headers read_headers(const Text& text, Notes& notes);

/// Reads the first two lines of msolve's format, if that is what `text` is in.
std::optional<Headers> read_msolve_headers(const Text& text, Notes& notes);

}  // namespace groebner::detail
