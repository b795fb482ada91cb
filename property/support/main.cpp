/// @file
/// Runs the properties on a fixed seed. GROEBNER_SEED (a number, or `fresh`) and GROEBNER_SAMPLES
/// change that, and RapidCheck's own RC_PARAMS has the last word.

#include <algorithm>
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

std::string number(const std::string& text, std::size_t max_digits, const std::string& rule) {
  if (text.size() > max_digits || text.find_first_not_of("0123456789") != std::string::npos) {
    throw std::invalid_argument(rule + ", not \"" + text + "\"");
  }
  return text;
}

std::string seed() {
  const std::string text = environment("GROEBNER_SEED", "1965");
  if (text == "fresh") return std::to_string(std::random_device()());
  return number(text, 19, "GROEBNER_SEED must be \"fresh\" or a number of up to 19 digits");
}

std::string samples() {
  const std::string rule = "GROEBNER_SAMPLES must be a number from 1 to 99999999";
  std::string text = number(
      environment("GROEBNER_SAMPLES", std::to_string(groebner::detail::default_samples)), 8, rule);
  if (std::stoi(text) == 0) throw std::invalid_argument(rule);
  return text;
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
