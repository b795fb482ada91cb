/// @file
/// What the book computes with the library: `groebner_figures NAME` prints it.
#pragma once

#include <string>

namespace groebner::figures {

/// Makes a picture, as SVG, or a table or a derivation, as Markdown.
using Drawing = std::string (*)();

/// Defining one at namespace scope registers it: `const Figure lex{"order-lex", draw_lex};`
struct Figure {
  Figure(const char* name, Drawing draw) noexcept;
};

}  // namespace groebner::figures
