/// @file
/// The top of a file, where it may name its ring.
#pragma once

#include <cstdint>

#include "groebner/text/dialects/paste.hpp"

namespace groebner::detail {

/// What is known in advance about the lines of a text.
enum class Lines : std::uint8_t {
  unknown,
  one_polynomial_each,  ///< under a full set of headers, which is how a basis is printed
  run_on,               ///< only commas separate: inside a list, and in msolve's format
};

struct Headers {
  RingSpelling ring = {};
  Place body = {};  ///< where the polynomials are
  Lines lines = Lines::unknown;
};

/// Whether this word, in lower case, may stand before the colon of a header.
bool is_header_word(const std::string& word);

/// Whether a line starts with `vars:`, `field:` or `order:`, as none does in another system.
bool has_headers(std::string_view sample);

/// Reads those lines, or a ring as Singular or Macaulay2 declares it. A title may stand above them.
Headers read_headers(const Text& text, Workspace& workspace);

}  // namespace groebner::detail
