/// @file
/// What the command line asked for.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace groebner::cli {

/// An argument that holds polynomials, or names a file of them.
struct Operand {
  std::string text;
  bool is_file = false;  ///< said with `-f`; otherwise the text decides
};

/// Values are as typed. Those from a fixed list have been checked.
struct Request {
  std::string command;
  std::vector<Operand> operands;
  std::vector<Operand> second_operands;  ///< those of `--with` or `--by`
  std::vector<std::string> notes;        ///< how a doubtful argument was taken

  std::optional<std::string> variables;
  std::optional<std::string> order;
  std::optional<std::string> field;

  std::string algorithm = "auto";
  std::string kind = "reduced";
  bool fraction_free = false;
  bool proved = false;
  std::optional<std::uint64_t> seed;
  unsigned threads = 0;

  std::optional<std::string> drop;
  bool radical = false;
  std::size_t digits = 15;
  bool real = false;
  bool exact = false;

  std::string format = "text";
  bool steps = false;
  bool quiet = false;
  std::optional<std::string> output;
  std::optional<std::string> svg;
  std::optional<std::string> certificate;
  std::optional<std::string> coq;

  std::optional<double> timeout;
  std::optional<std::uint64_t> max_memory;
};

}  // namespace groebner::cli
