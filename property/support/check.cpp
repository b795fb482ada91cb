#include "support/check.hpp"

#include <iomanip>
#include <iostream>
#include <map>
#include <optional>
#include <regex>
#include <set>
#include <sstream>
#include <string_view>

#include "groebner/algebra/stop.hpp"

namespace groebner {
namespace {

using rc::detail::SuccessResult;
using rc::detail::TestParams;
using rc::detail::TestResult;

constexpr std::string_view yes = ": yes";
constexpr std::string_view no = ": no";

// RapidCheck counts combinations of classes, which are too many to read.
std::map<std::string, int> samples_by_class(const SuccessResult& success) {
  std::map<std::string, int> counts;
  for (const auto& [tags, count] : success.distribution) {
    for (const std::string& tag : std::set(tags.begin(), tags.end())) counts[tag] += count;
  }
  return counts;
}

// A class that cover() asked for and that no sample fell in. One replayed sample can't cover any.
std::string missing_class(const TestResult& result) {
  if (!result.is<SuccessResult>() || !rc::detail::configuration().reproduce.empty()) return "";
  const auto counts = samples_by_class(result.get<SuccessResult>());
  for (const auto& [tag, count] : counts) {
    for (const auto& [seen, wanted] : {std::pair(yes, no), std::pair(no, yes)}) {
      if (!tag.ends_with(seen)) continue;
      std::string opposite = tag.substr(0, tag.size() - seen.size()).append(wanted);
      if (!counts.contains(opposite)) return opposite;
    }
  }
  return "";
}

void print_classes(const SuccessResult& success, const TestParams& params) {
  std::cout << "Passed " << success.numSuccess << " samples (seed " << params.seed << ")\n";
  for (const auto& [tag, count] : samples_by_class(success)) {
    const bool quoted = tag.size() > 1 && tag.starts_with('"') && tag.ends_with('"');
    const std::string name = quoted ? tag.substr(1, tag.size() - 2) : tag;
    std::cout << std::setw(7) << count << "  " << name << '\n';
  }
}

std::string replay_command(const std::string& test) {
  const TestParams& params = rc::detail::configuration().testParams;
  std::ostringstream out;
  out << "\nTo replay: ";
  if (params.maxSuccess != detail::default_samples) {
    out << "GROEBNER_SAMPLES=" << params.maxSuccess << ' ';
  }
  out << "./run tests " << test << " --seed " << params.seed;
  return out.str();
}

// Far past what any budget of a sample admits. A limit would keep the engine to one thread.
constexpr std::uint64_t steps_of_an_endless_sample = 30'000'000;

bool is_about_the_course(const std::string& file) {
  static const std::regex folders(
      "/(algebra|order|division|monomial|basis|buchberger|reduced|geometry)/[^/]*$");
  return std::regex_search(file, folders);
}

}  // namespace

bool cover(const std::string& name, bool truth) {
  rc::detail::classify(name + std::string(truth ? yes : no), {});  // RC_TAG would add quotes
  return truth;
}

void detail::check_property(void (*body)()) {
  const testing::TestInfo& info = *testing::UnitTest::GetInstance()->current_test_info();
  const std::string test = std::string(info.test_suite_name()) + "." + info.name();
  const rc::detail::TestMetadata metadata{.id = test, .description = test};

  bool has_run_away = false;
  const auto limited = [&, is_limited = is_about_the_course(info.file())] {
    RC_PRE(!has_run_away);  // shrinking it would take as long again at each step
    std::optional<WorkLimit> limit;
    if (is_limited) limit.emplace(steps_of_an_endless_sample);
    try {
      body();
    } catch (const OutOfWork&) {
      has_run_away = true;
      RC_FAIL("this sample does not end");
    }
  };

  TestParams params = rc::detail::configuration().testParams;
  TestResult result = rc::detail::checkTestable(limited, metadata, params);
  if (!missing_class(result).empty()) {  // a rare class may be missing by bad luck alone
    params.maxSuccess += 10 * default_samples;
    result = rc::detail::checkTestable(limited, metadata, params);
  }

  if (!result.is<SuccessResult>()) {
    std::ostringstream message;
    rc::detail::printResultMessage(result, message);
    FAIL() << message.str() << replay_command(test);
  }
  print_classes(result.get<SuccessResult>(), params);
  if (const std::string missing = missing_class(result); !missing.empty()) {
    FAIL() << "No sample fell in the class \"" << missing << "\"." << replay_command(test);
  }
}

}  // namespace groebner
