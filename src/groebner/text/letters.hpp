/// @file
/// Taking UTF-8 text and the names of variables apart, for output.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "groebner/text/expression/unicode.hpp"

namespace groebner::detail {

/// One character.
struct Letter {
  std::string bytes;
  char32_t code;
};

/// The characters of `text`. A byte that is not UTF-8 becomes a question mark.
std::vector<Letter> characters_of(std::string_view text);

/// A name such as `x12`, `x_12`, `x₁₂` or `x[12]`, in its two parts.
struct IndexedName {
  std::string stem;
  std::string index;  ///< empty if there is none; `1,2` for `x(1,2)` and `x_1_2`
};

IndexedName stem_and_index(const std::string& name);

/// Just ASCII letters and digits: `alpha` for α, and `u00e9` for é. Punctuation is left out.
std::string in_ascii(std::string_view name);

}  // namespace groebner::detail
