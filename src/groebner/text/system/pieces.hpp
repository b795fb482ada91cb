/// @file
/// Splitting text at the lines, commas and semicolons that lie outside all brackets.
#pragma once

#include <cstdint>
#include <functional>

#include "groebner/text/expression/token.hpp"

namespace groebner::detail {

/// What is known in advance about the lines of a text.
enum class Lines : std::uint8_t {
  unknown,
  one_polynomial_each,  ///< under a full set of headers, which is how a basis is printed
  run_on,               ///< only commas separate: inside a list, and in msolve's format
};

/// The text between two separators.
struct Piece {
  Place place;
  std::size_t equals_signs = 0;
  Token last = {};
  Token last_open = {};    ///< the last bracket that opens outside all others
  bool has_comma = false;  ///< directly inside that bracket
};

/// Calls `visit` for each piece that is not empty. Throws an InputError for a bracket without its
/// partner, and for a decimal comma.
void split(const Place& text, Lines lines, Notes& notes,
           const std::function<void(const Piece&)>& visit);

}  // namespace groebner::detail
