#include "groebner/command_line/command_line.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cctype>
#include <map>
#include <span>

#include "groebner/algebra/error.hpp"
#include "groebner/command_line/completions.hpp"
#include "groebner/command_line/help.hpp"
#include "groebner/command_line/man_page.hpp"
#include "groebner/commands/options.hpp"

namespace groebner::detail::commands {
namespace {

// CLI11 would take -f+g for the option -f, and cut [f, g] in two. Behind this mark it leaves a
// word alone.
constexpr char verbatim = '\1';

[[noreturn]] void refuse_without_value(const std::string& option, const Command& command) {
  throw InputError(option + " needs a value; see groebner " + command.name + " --help");
}

// Throws for a word that is meant as an option, and is none.
bool is_option(const std::string& word, const Command& command) {
  if (word.starts_with("--")) {
    const Option& option = option_named(word.substr(0, word.find('=')), command);
    if (word == option.name + "=") refuse_without_value(option.name, command);
    return true;
  }
  return std::ranges::any_of(options_of(command), [&](const Option& option) {
    return !word.empty() && word == option.letter;
  });
}

// A word processor turns two hyphens into a dash, and a hurried hand types one.
void require_two_hyphens(const std::string& word, const Command& command) {
  for (const std::string dash : {"-", "–", "—"}) {
    if (!word.starts_with(dash)) continue;
    const std::string meant = "--" + word.substr(dash.size());
    const std::string name = meant.substr(0, meant.find('='));
    if (name == "--help" || std::ranges::any_of(options_of(command), [&](const Option& option) {
          return option.name == name;
        })) {
      throw InputError("'" + word + "' looks like an option; write " + meant +
                       ", or put it in brackets if it is a polynomial");
    }
  }
}

// Each option with its value, and each operand with no option, in the order given.
using Parsed = std::vector<std::pair<const Option*, std::string>>;

Parsed parse_options(std::span<const std::string> words, const Command& command) {
  CLI::App app;
  app.set_help_flag();
  std::map<const CLI::Option*, const Option*> declared;
  declared[app.add_option("operands")->expected(0, -1)->allow_extra_args()->take_all()] = nullptr;
  for (const Option& option : options_of(command)) {
    const std::string names =
        option.letter.empty() ? option.name : option.letter + "," + option.name;
    CLI::Option* added =
        option.takes == Takes::nothing ? app.add_flag(names) : app.add_option(names);
    declared[added->take_all()] = &option;
  }

  std::vector<std::string> marked;
  marked.reserve(words.size());
  for (const std::string& word : words)
    marked.push_back(is_option(word, command) ? word : verbatim + word);
  try {
    app.parse(std::vector(marked.rbegin(), marked.rend()));  // CLI11 takes them from the back
  } catch (const CLI::ArgumentMismatch&) {
    refuse_without_value(words.back(), command);
  } catch (const CLI::ParseError& error) {
    throw InputError(std::string(error.what()) + "\nSee groebner " + command.name + " --help.");
  }

  Parsed parsed;
  std::map<const CLI::Option*, std::size_t> seen;
  for (const CLI::Option* met : app.parse_order()) {
    std::string value = met->results().at(seen[met]++);
    if (value.starts_with(verbatim)) value.erase(0, 1);
    parsed.emplace_back(declared.at(met), std::move(value));
  }
  return parsed;
}

// As in `u`, `x_1` or `u,v2`.
bool is_list_of_letters(const std::string& word) {
  const auto is_letter = [](char c) { return std::isalpha(static_cast<unsigned char>(c)) != 0; };
  return !word.empty() && is_letter(word.front()) && std::ranges::all_of(word, [](unsigned char c) {
    return std::isalnum(c) != 0 || c == '_' || c == ',';
  }) && std::ranges::adjacent_find(word, [&](char a, char b) {
          return is_letter(a) && is_letter(b);
        }) == word.end();
}

// In `--drop t u`, the u would pass for a polynomial. After `--vars`, the reader would not know it.
void require_commas(const std::string& option, const std::string& value, const std::string& next,
                    const Command& command) {
  const bool would_pass = std::ranges::count(command.options, option) > 0;
  if (!is_list_of_letters(next) || !(would_pass || value.ends_with(','))) return;
  throw InputError("'" + next + "' may be a variable of " + option + ", or a polynomial; write " +
                   option + " " + value + (value.ends_with(',') ? "" : ",") + next +
                   " for the first, or put it before " + option);
}

void add_option(const Option& option, const std::string& value, CommandLine& line) {
  if (option.takes == Takes::file_to_read) {
    line.arguments.push_back({value, true});
  } else if (option.takes == Takes::polynomials) {
    line.second_arguments.push_back({value});
  } else {
    line.request.options.emplace_back(option.name, value);
  }
}

CommandLine sorted_words(const std::vector<std::string>& words, const Command& command) {
  const auto end_of_options = std::ranges::find(words, "--");
  CommandLine line{.request = {command.name}};
  const Option* last_option = nullptr;
  bool joins_second_list = false;
  const auto add_operand = [&](const std::string& word) {
    if (joins_second_list)
      line.request.notes.push_back("'" + word + "' follows " +
                                   command.second_option().value_or("") +
                                   ", so it joins the second list");
    (joins_second_list ? line.second_arguments : line.arguments).push_back({word});
  };
  for (const auto& [option, value] : parse_options({words.begin() + 1, end_of_options}, command)) {
    if (option == nullptr) {
      require_two_hyphens(value, command);
      if (last_option != nullptr && last_option->takes == Takes::variables)
        require_commas(last_option->name, line.request.options.back().second, value, command);
      if (value == "-h")
        line.request.notes.emplace_back("read -h as a polynomial; for help, use --help");
      add_operand(value);
    } else {
      if (value.empty() || value.starts_with("--")) refuse_without_value(option->name, command);
      joins_second_list = option->takes == Takes::polynomials &&
                          command.operands != Operands::list_and_polynomial &&
                          !line.arguments.empty();
      add_option(*option, value, line);
    }
    last_option = option;
  }
  if (end_of_options != words.end()) std::for_each(end_of_options + 1, words.end(), add_operand);
  return line;
}

std::string generated(const std::vector<std::string>& words) {
  const std::string what = words.size() == 2 ? words[1] : "";
  if (what == "man") return man_page();
  if (what == "bash") return bash_completions();
  if (what == "zsh") return zsh_completions();
  if (what == "fish") return fish_completions();
  throw InputError("--generate takes one of man, bash, zsh, fish");
}

bool asks_for_help(const std::string& word) {
  return word == "help" || word == "--help" || word == "-h";
}

}  // namespace

std::variant<CommandLine, std::string> read_command_line(const std::vector<std::string>& words) {
  if (words.empty()) throw InputError("no command was given\n\n" + overview());
  if (words.front() == "--version") return std::string("groebner " GROEBNER_VERSION "\n");
  if (words.front() == "--generate") return generated(words);
  if (asks_for_help(words.front()))
    return words.size() == 1 ? overview() : read_command_line({words[1], "--help"});

  const Command& command = command_named(words.front());
  if (std::ranges::count(words, "--help") > 0 || (words.size() == 2 && words[1] == "-h"))
    return help_for(command);
  return sorted_words(words, command);
}

}  // namespace groebner::detail::commands
