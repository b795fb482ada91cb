#include "support/sandbox.hpp"

#include <gtest/gtest.h>
#include <sys/wait.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace groebner::test {

namespace fs = std::filesystem;

Sandbox::Sandbox() : folder_(fs::temp_directory_path() / "groebner-XXXXXX") {
  if (mkdtemp(folder_.data()) == nullptr) throw std::runtime_error("no temporary folder");
  fs::create_directory(folder_ + "/work");
}

Sandbox::~Sandbox() {
  std::error_code ignored;
  fs::remove_all(folder_, ignored);
}

Outcome Sandbox::run(const std::string& line) const {
  write("../line", "export PATH='" GROEBNER_BIN "':\"$PATH\" ROOT='" GROEBNER_ROOT
                   "'\nset -o pipefail\n" +
                       line + "\n");
  const std::string command =
      "cd '" + folder_ + "/work' && bash ../line </dev/null >../out 2>../err";
  const int status = std::system(command.c_str());  // NOLINT(cert-env33-c, concurrency-mt-unsafe)
  return {WEXITSTATUS(status), read("../out"), read("../err")};
}

std::string Sandbox::output(const std::string& line) const {
  const Outcome outcome = run(line);
  EXPECT_EQ(outcome.status, 0) << line << '\n' << outcome.err << outcome.out.substr(0, 2000);
  return outcome.out;
}

void Sandbox::write(const std::string& name, const std::string& contents) const {
  std::ofstream(folder_ + "/work/" + name, std::ios::binary) << contents;
}

std::string Sandbox::read(const std::string& name) const {
  std::ostringstream contents;
  contents << std::ifstream(folder_ + "/work/" + name, std::ios::binary).rdbuf();
  return contents.str();
}

std::vector<std::string> Sandbox::files() const {
  std::vector<std::string> names;
  for (const auto& entry : fs::directory_iterator(folder_ + "/work"))
    names.push_back(entry.path().filename());
  std::ranges::sort(names);
  return names;
}

}  // namespace groebner::test
