/// @file
/// The options of a request, checked and with their defaults.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "groebner/commands/request.hpp"
#include "groebner/explain/working.hpp"

namespace groebner::detail::commands {

enum class Format : std::uint8_t {
  text,
  json,
  latex,
  latex_fragment,
  markdown,
  singular,
  macaulay2,
  sympy,
  msolve,
  csv
};

struct Settings {
  // The reader makes sense of these four.
  std::optional<std::string> variables;
  std::optional<std::string> parameters;
  std::optional<std::string> order;
  std::optional<std::string> field;

  Algorithm algorithm = Algorithm::automatic;
  Goal kind = Goal::reduced_basis;
  bool fraction_free = false;
  bool integer = false;
  bool proved = false;
  std::optional<std::uint64_t> seed;
  unsigned threads = 0;

  std::vector<std::string> drop;
  bool radical = false;
  std::size_t digits = 15;
  bool real = false;
  bool positive = false;
  bool points = false;
  bool exact = false;
  bool in_full = false;

  std::size_t topic = 0;  ///< its position in all_topics()
  std::size_t count = 5;
  bool solutions = false;

  Format format = Format::text;
  bool has_format = false;  ///< it was asked for, by `--format` or by the name of the output
  bool steps = false;
  bool divisions = false;
  std::optional<std::size_t> max_steps;  ///< in each run or division that is shown
  bool quiet = false;
  std::optional<std::string> svg;
  std::optional<std::string> certificate;
  std::optional<std::string> coq;
  std::optional<std::string> coq_claim;

  // The door has to see to these three.
  std::optional<std::string> output;
  std::optional<double> timeout;
  std::optional<std::uint64_t> max_memory;

  /// The names of all the files that were asked for, `output` among them.
  std::vector<std::string> files;
  std::vector<std::string> notes;  ///< on options that may not do what was meant
};

struct Command;

/// Scripts hold polynomials, so a command that reads none has no script.
bool has_format(const Command& command, Format format);

/// Throws an InputError for a command, an option or a value that makes no sense.
Settings settings_of(const Request& request);

}  // namespace groebner::detail::commands
