#include "groebner/commands/settings.hpp"

#include <algorithm>
#include <map>

#include "groebner/algebra/error.hpp"
#include "groebner/commands/formats/render.hpp"
#include "groebner/commands/options.hpp"
#include "groebner/text/suggestion.hpp"

namespace groebner::detail::commands {
namespace {

constexpr std::size_t default_max_steps = 500;

std::string extension_of(const std::string& file) {
  const std::size_t stop = file.find_last_of("./");
  return stop == std::string::npos || file[stop] == '/' ? "" : lower_case(file.substr(stop));
}

// No program that such a name is meant for could open what would be written.
void require_fitting_name(const std::string& option, const std::string& file) {
  const std::string extension = extension_of(file);
  const bool is_picture = is_one_of(extension, {".png", ".jpg", ".jpeg", ".gif", ".eps"});
  const bool is_document =
      is_one_of(extension, {".pdf", ".ps", ".dvi", ".doc", ".docx", ".odt", ".rtf", ".xlsx"});
  const bool is_for_browser = option != "--svg" && is_one_of(extension, {".svg", ".html", ".htm"});
  if (!is_picture && !is_document && !is_for_browser) return;
  std::string way_out = "choose another name";
  if (option == "--svg") way_out = "write an .svg file, which any browser opens";
  if (option == "--output") {
    way_out = is_picture || extension == ".svg"
                  ? "'staircase' and 'solve' draw a picture with --svg FILE.svg"
                  : "write a .tex file for pdflatex, or an .md file for pandoc";
  }
  throw InputError(option + " can't write a " + extension + " file; " + way_out);
}

void choose_format_by_name(const std::string& file, const Command& command, Settings& settings) {
  static const std::map<std::string, Format> formats{
      {".tex", Format::latex},    {".md", Format::markdown}, {".markdown", Format::markdown},
      {".json", Format::json},    {".py", Format::sympy},    {".m2", Format::macaulay2},
      {".sing", Format::singular}};
  const std::string extension = extension_of(file);
  if (formats.contains(extension)) settings.format = formats.at(extension);
  if (extension == ".csv" && command.has_table) settings.format = Format::csv;
  // That format would lose the order, so it has to be asked for.
  if (extension == ".ms")
    settings.notes.push_back("'" + file + "' is written as text; for msolve, add --format msolve");
}

}  // namespace

bool has_format(const Command& command, Format format) {
  if (format == Format::csv) return command.has_table;
  return command.run != nullptr || format == Format::json || markup_of(format);
}

Settings settings_of(const Request& request) {
  const Command& command = command_named(request.command);
  Settings settings;
  std::map<std::string, std::string> files;
  for (const auto& [name, value] : request.options) {
    const Option& option = option_named(name, command);
    const std::string see_help = "See groebner " + command.name + " --help.";
    if (!option.set) throw InputError(name + " gives an operand, not a setting. " + see_help);
    if (value.empty()) throw InputError(name + " needs a value. " + see_help);
    try {
      option.set(settings, value);
    } catch (const InputError& error) {
      throw InputError(name + ": " + error.what() + "\n" + see_help);
    }
    if (option.takes == Takes::file_to_write) files[name] = value;
  }
  for (const auto& [option, file] : files) {
    require_fitting_name(option, file);
    settings.files.push_back(file);
  }
  const bool names_a_format = std::ranges::any_of(
      request.options, [](const auto& option) { return option.first == "--format"; });
  if (settings.output && !names_a_format)
    choose_format_by_name(*settings.output, command, settings);
  settings.has_format = names_a_format || settings.format != Format::text;
  if (settings.format == Format::csv &&
      (!command.has_table || settings.steps || settings.divisions))
    throw InputError(
        "the format csv holds the solutions from 'solve', or the marks from 'mark'; choose another "
        "--format");
  if (!has_format(command, settings.format)) {
    command.refuse(std::string("answers in text, json, ") + (command.has_table ? "csv, " : "") +
                   "markdown or latex; choose one with --format");
  }
  if (settings.divisions) settings.steps = true;
  if (!settings.max_steps && settings.format != Format::json)
    settings.max_steps = default_max_steps;
  return settings;
}

}  // namespace groebner::detail::commands
