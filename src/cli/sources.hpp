/// @file
/// Fetching the text behind the operands.
#pragma once

#include <string>
#include <vector>

#include "cli/request.hpp"
#include "groebner/text/input.hpp"

namespace groebner::cli {

/// The bytes of a file, or of standard input for `-`. It stops soon after the limit on input,
/// which is enough for the reader to refuse it.
std::string read_file(const std::string& path);

/// An operand is a file if one of that name exists, or if it can only be a file's name.
/// `place` names it in messages, and a doubtful case adds to `notes`.
detail::Source source_of(const Operand& operand, const std::string& place,
                         std::vector<std::string>& notes);

}  // namespace groebner::cli
