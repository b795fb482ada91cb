/// @file
/// The form of one line of a student's working.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace groebner::detail::teach {

/// How a piece of a line follows the one before it.
enum class Link : std::uint8_t { first, equals, names, reduces, larger, smaller, in, not_in };

struct Piece {
  Link link;
  std::string text;
  /// The divisors after `by`.
  std::optional<std::vector<std::string>> by = {};
};

/// A chain of pieces, or a word and its list.
struct Claim {
  enum class Kind : std::uint8_t { chain, ideal, basis, minimal, reduced, solutions };

  Kind kind = Kind::chain;
  std::vector<Piece> chain = {};
  std::vector<std::string> list = {};
};

/// Throws an InputError for a line that claims nothing.
Claim read_claim(const std::string& line);

/// Cut at the commas outside brackets, and without any brackets around the whole.
std::vector<std::string> items_of(const std::string& list);

/// The points of a list, which may be `none`.
std::vector<std::string> points_in(const std::string& list);

/// Without blanks and dollar signs at either end.
std::string stripped(const std::string& text);

}  // namespace groebner::detail::teach
