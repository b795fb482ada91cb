#include "groebner/commands/run.hpp"

#include <new>
#include <utility>

#include "groebner/algebra/error.hpp"
#include "groebner/algebra/stop.hpp"
#include "groebner/commands/conditions.hpp"
#include "groebner/commands/formats/render.hpp"
#include "groebner/commands/job.hpp"
#include "groebner/commands/whole_numbers.hpp"

namespace groebner::detail::commands {
namespace {

Reply reply_to(Request request, const Door& door) {
  const Command& command = command_named(request.command);
  const Settings settings = settings_of(request);
  if (!settings.quiet) {
    for (const std::string& note : request.notes) door.note(note);
    for (const std::string& note : settings.notes) door.note(note);
  }
  if (!command.second_option() && !request.second_operands.empty())
    command.refuse("takes no second list");
  if (command.run_alone != nullptr) return command.run_alone(request, settings, door);
  if (request.operands.empty()) command.refuse("was given no polynomials");
  Job job(command, settings, read_given(command, std::move(request), settings), door);
  Answer answer = command.run(job);
  if (job.assume()) add_assumptions(answer, job);
  if (settings.integer) clear_fractions(answer);
  Reply reply{.status = answer.yes ? Status::yes : Status::no, .files = std::move(answer.files)};
  reply.output = render(std::move(answer), job);
  return reply;
}

}  // namespace

Reply reply_or_error(const std::function<Reply()>& work, const Door& door) {
  try {
    const StopScope scope(door.stop);
    stop_if_asked();
    Reply reply = work();
    stop_if_asked();
    return reply;
  } catch (const Stopped&) {
    return {.status = Status::stopped, .error = "stopped"};
  } catch (const LimitError& error) {
    return {.status = Status::limit, .error = error.what()};
  } catch (const std::bad_alloc&) {
    return {.status = Status::limit, .error = "out of memory"};
  } catch (const std::exception& error) {
    return {.status = Status::bad_input, .error = error.what()};
  }
}

Reply run(Request request, const Door& door) {
  std::vector<std::string> notes;
  Door keeping_notes = door;
  keeping_notes.note = [&](const std::string& note) {
    notes.push_back(note);
    if (door.note) door.note(note);
  };
  Reply reply = reply_or_error([&] { return reply_to(std::move(request), keeping_notes); }, door);
  reply.notes = std::move(notes);
  return reply;
}

}  // namespace groebner::detail::commands
