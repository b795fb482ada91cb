#include <cstdlib>
#include <string>
#include <utility>
#include <vector>

#include "cli/input.hpp"
#include "cli/output.hpp"
#include "cli/watchdog.hpp"
#include "groebner/algebra/error.hpp"
#include "groebner/commands/run.hpp"

namespace groebner::cli {
namespace {

using namespace detail::commands;

Status fail(const std::string& error, Status status) {
  const auto finished = enter_stage(Stage::finished);
  print_message("groebner: " + error);
  return status;
}

Status answer(CommandLine line) {
  const Settings settings = settings_of(line.request);
  require_writable(settings);
  start_watchdog(settings);
  Reply reply = run(with_inputs(std::move(line), working_folder()),
                    {.progress = report_progress,
                     .note = [](const std::string& note) { print_message("note: " + note); },
                     .advice = report_advice});
  if (!reply.error.empty() && reply.output.empty()) return fail(reply.error, reply.status);
  reply.files.push_back({settings.output.value_or("-"), std::move(reply.output)});
  write_files(reply.files);
  if (!reply.error.empty()) print_message("groebner: " + reply.error);
  return reply.status;
}

Status run_program(int argc, char** argv) {
  try {
    auto asked = read_command_line({argv + 1, argv + argc});
    if (auto* line = std::get_if<CommandLine>(&asked)) return answer(std::move(*line));
    write_files({{"-", {std::get<std::string>(asked)}}});
    return Status::yes;
  } catch (const LimitError& error) {
    return fail(error.what(), Status::limit);
  } catch (const std::bad_alloc&) {
    out_of_memory();
  } catch (const std::exception& error) {
    return fail(error.what(), Status::bad_input);
  }
}

}  // namespace
}  // namespace groebner::cli

int main(int argc, char** argv) { return static_cast<int>(groebner::cli::run_program(argc, argv)); }
