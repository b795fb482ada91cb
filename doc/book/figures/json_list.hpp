/// @file
/// Handing polynomials to the book's prose, which reads values from JSON.
#pragma once

#include <string>

#include "groebner/text/print.hpp"

namespace groebner::figures {

/// The plain form of a polynomial has no character that JSON would escape.
inline std::string json_list(const Polynomials& list) {
  std::string items;
  for (const Polynomial& f : list) items += (items.empty() ? "\"" : ", \"") + to_string(f) + '"';
  return '[' + items + ']';
}

}  // namespace groebner::figures
