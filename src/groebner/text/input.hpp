/// @file
/// Reading several pieces of input into one ring, as a command line needs.
#pragma once

#include <string>
#include <vector>

#include "groebner/text/expression/place.hpp"
#include "groebner/text/limits.hpp"
#include "groebner/text/read.hpp"

namespace groebner::detail {

/// One argument, one file, or standard input.
struct Source {
  Text text;
  bool is_file;  ///< true for standard input too
};

/// What the sources said.
struct Input {
  Ring ring;
  std::vector<Polynomials> polynomials;  ///< those of each source, in order
  std::vector<std::string> notes;        ///< what was read where a rule had to choose
};

/// The rules for doubtful input look at all the sources together.
Input read_input(std::vector<Source> sources, const RingOptions& options);

/// Reads into a ring that is settled already, whatever the headers say. A source may be empty.
Input read_input_in(const Ring& ring, std::vector<Source> sources);

}  // namespace groebner::detail
