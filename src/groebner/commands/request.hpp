/// @file
/// What passes between a door, such as the program, and the commands.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "groebner/text/system_file.hpp"

namespace groebner::detail::commands {

/// Polynomials as they were typed, or the bytes of a file.
struct Operand {
  std::string text;
  std::optional<std::string> file = {};  ///< the name under which messages speak of the file
  bool is_from_folder = false;
};

/// A question, all in the user's words. Nothing in it has been checked.
struct Request {
  std::string command;
  std::vector<Operand> operands = {};
  std::vector<Operand> second_operands = {};  ///< those of `--with` or `--by`
  /// As in `{"--order", "lex"}`. A flag has the value `true` or `false`.
  std::vector<std::pair<std::string, std::string>> options = {};
  std::vector<std::string> notes = {};  ///< how the door took a doubtful argument
};

/// The first four are the program's exit statuses.
enum class Status : std::uint8_t { yes, no, bad_input, limit, stopped };

/// A text that an option such as `--svg` asked for, under the name given there.
struct File {
  std::string name;
  Pieces contents;
};

struct Reply {
  Status status = Status::yes;
  Pieces output = {};  ///< the answer, in the format asked for
  std::vector<File> files = {};
  std::vector<std::string> notes = {};
  std::string error =
      {};  ///< why there is no answer, or only part of one: the status is neither yes nor no
};

/// How a door follows the work, and ends it. Every member may be left out.
struct Door {
  /// Is told where long work stands, perhaps from another thread.
  std::function<void(const std::string&)> progress = {};
  /// Is told each of the Reply's notes as soon as it is known.
  std::function<void(const std::string&)> note = {};
  /// Is told, once the input is read, what would make the work lighter; perhaps nothing.
  std::function<void(const std::string&)> advice = {};
  /// Raise it, from any thread, to get a Reply with Status::stopped.
  const std::atomic<bool>* stop = nullptr;
};

}  // namespace groebner::detail::commands
