#include <cstdlib>
#include <string>
#include <utility>
#include <vector>

#include "cli/command.hpp"
#include "cli/command_line.hpp"
#include "cli/huge_pages.hpp"
#include "cli/output.hpp"
#include "cli/render.hpp"
#include "cli/watchdog.hpp"
#include "groebner/algebra/error.hpp"

namespace groebner::cli {
namespace {

int answer(const Request& request, char** argv) {
  const Command& command = command_named(request.command);
  if (command.run != nullptr) restart_with_huge_pages(argv);  // before any input is read
  require_writable(request);
  start_watchdog(request);
  if (command.run_alone != nullptr) return command.run_alone(request) ? status::yes : status::no;
  Job job(request);
  Answer answer = command.run(job);
  const bool yes = answer.yes;
  std::vector<File> files = std::move(answer.files);
  files.push_back({request.output.value_or("-"), render(std::move(answer), job)});
  write_files(files);
  return yes ? status::yes : status::no;
}

int fail(const std::exception& error, int exit_status) {
  const auto finished = finish_work();
  print_message(std::string("groebner: ") + error.what());
  return exit_status;
}

int run(int argc, char** argv) {
  try {
    const auto asked = read_command_line({argv + 1, argv + argc});
    if (const auto* request = std::get_if<Request>(&asked)) return answer(*request, argv);
    write_files({{"-", {std::get<std::string>(asked)}}});
    return status::yes;
  } catch (const LimitError& error) {
    return fail(error, status::limit);
  } catch (const std::bad_alloc&) {
    out_of_memory();
  } catch (const std::exception& error) {
    return fail(error, status::bad_input);
  }
}

}  // namespace
}  // namespace groebner::cli

int main(int argc, char** argv) { return groebner::cli::run(argc, argv); }
