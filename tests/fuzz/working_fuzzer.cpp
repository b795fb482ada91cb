// Any bytes are marked or refused with an Error, as a working and as an answer of each kind.
#include <cstdint>
#include <stdexcept>
#include <string>

#include "groebner/algebra/error.hpp"
#include "groebner/algebra/stop.hpp"
#include "groebner/teach/answer.hpp"
#include "groebner/teach/marked.hpp"

namespace groebner::detail::teach {
namespace {

// The sanitizers make the marker's own allowance take minutes.
void unless_refused_or_long(const auto& work) {
  try {
    const WorkLimit limit(20'000);
    work();
  } catch (const Error&) {
    return;
  } catch (const OutOfWork&) {
    return;
  }
}

void mark(const std::string& bytes) {
  for (const MarkedLine& line : mark_working("a working", bytes).lines) {
    if (line.finding.correct != true && !line.finding.hint)
      throw std::logic_error("a line is faulted with no reason given: " + line.text);
  }
}

void judge(const std::string& bytes) {
  static const Ring ring = make_ring("x, y");
  const std::string last_list = bytes.substr(bytes.rfind(':') + 1);
  for (const char* kind : {"list", "multiples", "basis", "points"})
    unless_refused_or_long([&] { judge_answer(kind, ring, "(x, y)", last_list); });
}

}  // namespace
}  // namespace groebner::detail::teach

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  namespace teach = groebner::detail::teach;
  const std::string bytes(data, data + size);
  teach::unless_refused_or_long([&] { teach::mark(bytes); });
  teach::judge(bytes);
  return 0;
}
