/// @file
/// Reading several pieces of input into one ring, as a command line needs.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "groebner/text/read.hpp"

namespace groebner::detail {

/// No one source may be larger.
inline constexpr std::size_t max_input_bytes = std::size_t{64} << 20U;

/// One argument, one file, or standard input.
struct Source {
  std::string name;   ///< for messages: `argument 2`, `system.txt`
  std::string bytes;  ///< not yet decoded
  bool is_file;       ///< true for standard input too
};

/// What the sources said.
struct Input {
  Ring ring;
  std::vector<Polynomials> polynomials;  ///< those of each source, in order
  std::vector<std::string> notes;        ///< what was read where a rule had to choose
};

/// The rules for doubtful input look at all the sources together.
Input read_input(const std::vector<Source>& sources, const RingOptions& options);

}  // namespace groebner::detail
