#include "groebner/command_line/inputs.hpp"

#include <algorithm>
#include <cctype>
#include <utility>

#include "groebner/algebra/error.hpp"
#include "groebner/commands/command.hpp"

namespace groebner::detail::commands {
namespace {

// In a polynomial, a full stop belongs to a number.
bool looks_like_a_path(const std::string& text) {
  if (text.starts_with("./") || text.starts_with("../") || text.starts_with('/')) return true;
  const std::size_t stop = text.rfind('.');
  if (stop == std::string::npos || stop == 0 || stop + 2 >= text.size()) return false;
  const std::string extension = text.substr(stop + 1);
  const auto is_letter = [](unsigned char c) { return std::isalpha(c) != 0; };
  if (extension == "txt" || extension == "ms") return true;
  return std::ranges::all_of(extension, is_letter) &&
         text.find_first_of("+^*=") == std::string::npos &&
         std::ranges::any_of(text.substr(0, stop), is_letter);
}

[[noreturn]] void ask_for_quotes(const std::string& piece) {
  throw InputError(
      "'" + piece +
      "' stands alone as an argument; put each polynomial in quotes, as in \"x^2 - y\"");
}

// What the shell leaves of x + y, x+ y or x =1.
bool is_loose_piece(const std::string& word) {
  if (word.empty() || word.find_first_of(" \t\n") != std::string::npos) return false;
  return word.starts_with('=') ||
         std::string_view("+-*/^=").find(word.back()) != std::string_view::npos;
}

class Fetcher {
 public:
  Fetcher(const Folder& folder, std::vector<std::string>& notes, bool has_several)
      : folder_(&folder), notes_(&notes), has_several_(has_several) {}

  Operand operator()(const Argument& argument) const {
    const std::string& text = argument.text;
    if (text == "-") return standard_input(!argument.is_file && has_several_);
    if (argument.is_file || (text != "/" && looks_like_a_path(text)))
      return {folder_->read(text), text};
    if (folder_->has(text)) {
      notes_->push_back("read the file '" + text + "'; for the polynomial, write \"(" + text +
                        ")\"");
      return {folder_->read(text), text};
    }
    if (has_several_ && is_loose_piece(text)) ask_for_quotes(text);
    return {text};
  }

 private:
  [[nodiscard]] Operand standard_input(bool may_be_minus) const {
    if (may_be_minus && folder_->input_is_terminal) ask_for_quotes("-");
    std::string bytes = folder_->read("-");
    if (may_be_minus && bytes.find_first_not_of(" \t\r\n") == std::string::npos)
      ask_for_quotes("-");
    return {std::move(bytes), "standard input"};
  }

  const Folder* folder_;
  std::vector<std::string>* notes_;
  bool has_several_;
};

}  // namespace

Request with_inputs(CommandLine line, const Folder& folder) {
  Request& request = line.request;
  const Command& command = command_named(request.command);
  if (command.operands == Operands::certificate || command.operands == Operands::working) {
    for (Argument& argument : line.arguments) argument.is_file = true;
  } else if (line.arguments.empty() && command.operands != Operands::none) {
    if (folder.input_is_terminal)
      command.refuse("was given no polynomials, as arguments, in a file or through a pipe");
    line.arguments.push_back({"-", true});
  }
  const Fetcher fetch(folder, request.notes,
                      line.arguments.size() > 1 || line.second_arguments.size() > 1);
  for (const Argument& argument : line.arguments) {
    const auto files = command.operands == Operands::working && folder.list
                           ? folder.list(argument.text)
                           : std::nullopt;
    if (!files) {
      request.operands.push_back(fetch(argument));
      continue;
    }
    if (files->empty()) throw InputError("the folder '" + argument.text + "' holds no file");
    for (const std::string& file : *files)
      request.operands.push_back({folder.read(file), file, true});
  }
  for (const Argument& argument : line.second_arguments)
    request.second_operands.push_back(fetch(argument));
  return std::move(request);
}

}  // namespace groebner::detail::commands
