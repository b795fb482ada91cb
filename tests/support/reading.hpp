// What the reader makes of a text, as strings that a test can compare.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "groebner/algebra/error.hpp"
#include "groebner/text/expression/place.hpp"
#include "groebner/text/print.hpp"
#include "groebner/text/read.hpp"

namespace groebner::testing_support {

// The polynomials in plain form, apart by "; ".
inline std::string reading_of(std::string_view text, const RingOptions& options = {}) {
  std::vector<std::string> printed;
  for (const Polynomial& f : read_system(text, options).polynomials) {
    printed.push_back(to_string(f));
  }
  return detail::join(printed, "; ");
}

inline std::string notes_on(std::string_view text, const RingOptions& options = {}) {
  return detail::join(read_system(text, options).notes, "\n");
}

// The message of the error of this kind, or nothing if the text is read.
template <class Kind = InputError>
std::string refusal_of(std::string_view text, const RingOptions& options = {}) {
  try {
    read_system(text, options);
  } catch (const Kind& error) {
    return error.what();
  }
  return "";
}

}  // namespace groebner::testing_support
