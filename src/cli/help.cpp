#include "cli/help.hpp"

#include <algorithm>

namespace groebner::cli {
namespace {

std::string help_row(std::string usage, const std::string& meaning) {
  usage.resize(std::max<std::size_t>(usage.size() + 2, 24), ' ');
  return "  " + usage + meaning + "\n";
}

}  // namespace

std::string usage_of(const OptionEntry& option) {
  return (option.letter.empty() ? "" : option.letter + ", ") + option.name +
         (option.value.empty() ? "" : " " + option.value);
}

std::string overview() {
  std::string text =
      "groebner: Gröbner bases, with their working\n\n"
      "Usage: groebner COMMAND [POLYNOMIAL or FILE]... [OPTION]...\n\nCommands:\n";
  for (const Command& command : commands()) {
    text += help_row(command.name + " " + command.operands, command.summary);
  }
  return text + "\nExample:\n  " + command_named("basis").example +
         "\n\n'groebner COMMAND --help' lists the options.\n"
         "'groebner --generate man|bash|zsh|fish' prints the man page, or a shell's completions.\n"
         "Exit status: 0 done or yes, 1 no, 2 bad input, 3 a limit was reached.\n";
}

std::string help_for(const Command& command) {
  std::string text = "groebner " + command.name + " " + command.operands + ": " + command.summary +
                     "\n\nExample:\n  " + command.example + "\n\nOptions:\n";
  for (const OptionEntry& option : options_of(command)) {
    text += help_row(usage_of(option), option.description);
  }
  return text;
}

}  // namespace groebner::cli
