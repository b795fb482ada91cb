/// @file
/// Runs the properties on a fixed seed. GROEBNER_SEED (a number, or `fresh`) and GROEBNER_SAMPLES
/// change that, and RapidCheck's own RC_PARAMS has the last word.

#include <charconv>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <random>
#include <stdexcept>
#include <string>

#include "support/check.hpp"

namespace {

std::string environment(const char* name, const std::string& fallback) {
  const char* value = std::getenv(name);
  return value == nullptr || *value == '\0' ? fallback : value;
}

template <class Number>
std::string checked(const std::string& text, Number least, const std::string& rule) {
  Number value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || *end != '\0' || value < least) {
    throw std::invalid_argument(rule + ", not \"" + text + "\"");
  }
  return text;
}

std::string seed() {
  const std::string text = environment("GROEBNER_SEED", "1965");
  if (text == "fresh") return std::to_string(std::random_device()());
  return checked<std::uint64_t>(text, 0, "GROEBNER_SEED must be fresh or a number below 2^64");
}

std::string samples() {
  const std::string usual = std::to_string(groebner::detail::default_samples);
  return checked(environment("GROEBNER_SAMPLES", usual), 1,
                 "GROEBNER_SAMPLES must be a positive number below 2^31");
}

}  // namespace

int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  try {
    const std::string params =
        "seed=" + seed() + " max_success=" + samples() + " " + environment("RC_PARAMS", "");
    setenv("RC_PARAMS", params.c_str(), 1);
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
  return RUN_ALL_TESTS();
}
