// What `groebner/_door.py` calls, through ctypes. A question is answered on a thread of its own, so
// that Python's thread stays free to see Ctrl-C and the clock.
#include <boost/algorithm/string/join.hpp>
#include <chrono>
#include <future>
#include <nlohmann/json.hpp>

#include "groebner/commands/dialogue/declarations.hpp"
#include "groebner/commands/dialogue/reply_json.hpp"
#include "groebner/commands/run.hpp"

namespace {

using namespace groebner::detail::commands;

// Each operand takes the next `size` of the bytes.
Request request_of(const char* message, const char* bytes) {
  const auto parts = nlohmann::json::parse(message);
  Request request{.command = parts.at("command"), .options = parts.at("options")};
  for (const auto& part : parts.at("operands")) {
    Operand operand{{bytes, part.at("size").get<std::size_t>()}};
    bytes += operand.text.size();
    if (!part.at("file").is_null()) operand.file = part["file"];
    operand.is_from_folder = part.at("is_from_folder");
    (part.at("is_second") ? request.second_operands : request.operands)
        .push_back(std::move(operand));
  }
  return request;
}

}  // namespace

struct Call {
  std::atomic<bool> stop = false;
  std::string reply;
  std::future<void> work;  // last, as its destructor waits for the thread
};

extern "C" {

/// Null if there is no memory or no thread to be had.
Call* groebner_start(const char* message, const char* bytes) noexcept try {
  auto call = std::make_unique<Call>();
  call->work = std::async(std::launch::async,
                          [&own = *call, request = request_of(message, bytes)]() mutable {
                            own.reply = reply_as_json(run(std::move(request), {.stop = &own.stop}));
                          });
  return call.release();
} catch (const std::exception&) {
  return nullptr;
}

/// Null until the work is done. Empty if the reply did not fit in memory.
const char* groebner_wait(Call* call, double seconds) noexcept {
  const auto status = call->work.wait_for(std::chrono::duration<double>(seconds));
  return status == std::future_status::ready ? call->reply.c_str() : nullptr;
}

void groebner_stop(Call* call) noexcept { call->stop = true; }

void groebner_end(Call* call) noexcept { const std::unique_ptr<Call> owner(call); }

const char* groebner_declarations() {
  static const std::string text = boost::join(declarations(), "");
  return text.c_str();
}
}
