#include "cli/certified.hpp"

#include "cli/watchdog.hpp"
#include "groebner/text/limits.hpp"

namespace groebner::cli {

Answer certified(Answer answer, const Job& job, const std::function<std::string()>& write) {
  if (const auto& path = job.request().certificate) {
    answer.files.push_back({*path, {write()}});
    if (answer.files.back().contents.front().size() > detail::max_input_bytes) {
      print_message("note: the certificate is larger than the " +
                    std::to_string(detail::max_input_bytes >> 20U) + " MiB that 'verify' reads");
    }
  }
  return answer;
}

}  // namespace groebner::cli
