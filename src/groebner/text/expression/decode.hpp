/// @file
/// From the bytes of a file to text.
#pragma once

#include <string>
#include <string_view>

#include "groebner/text/expression/place.hpp"

namespace groebner::detail {

/// Reads UTF-8, UTF-16, UTF-32 with a byte-order mark, or else Windows-1252, with
/// the line ends of any system. Throws an InputError if the bytes are not text.
Text decode(const std::string& name, std::string_view bytes);

}  // namespace groebner::detail
