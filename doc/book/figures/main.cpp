#include <exception>
#include <iostream>
#include <map>
#include <string>

#include "figure.hpp"

namespace groebner::figures {
namespace {

std::map<std::string, Drawing>& drawings() {
  static std::map<std::string, Drawing> all;
  return all;
}

}  // namespace

Figure::Figure(const char* name, Drawing draw) noexcept { drawings().emplace(name, draw); }

}  // namespace groebner::figures

int main(int argc, char** argv) try {
  const auto& all = groebner::figures::drawings();
  const auto found = argc == 2 ? all.find(argv[1]) : all.end();
  if (found == all.end()) {
    std::cerr << "usage: groebner_figures NAME, where NAME is one of\n";
    for (const auto& [name, draw] : all) std::cerr << "  " << name << '\n';
    return 2;
  }
  std::cout << found->second();
  return 0;
} catch (const std::exception& error) {
  std::cerr << "groebner_figures: " << error.what() << '\n';
  return 1;
}
