/// @file
/// Running the program as a user does: from a shell, in an empty folder.
#pragma once

#include <string>
#include <vector>

namespace groebner::test {

struct Outcome {
  int status;
  std::string out;
  std::string err;
};

/// A temporary folder, removed afterwards.
class Sandbox {
 public:
  Sandbox();
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;
  ~Sandbox();

  /// Runs a line of bash, with the built programs on the PATH and the checkout in `$ROOT`.
  [[nodiscard]] Outcome run(const std::string& line) const;
  /// The same for a line that must succeed: fails the test otherwise. Returns standard output.
  [[nodiscard]] std::string output(const std::string& line) const;
  [[nodiscard]] bool succeeds(const std::string& line) const { return run(line).status == 0; }

  void write(const std::string& name, const std::string& contents) const;
  [[nodiscard]] std::string read(const std::string& name) const;
  /// The names of the files in it, sorted.
  [[nodiscard]] std::vector<std::string> files() const;

 private:
  std::string folder_;
};

}  // namespace groebner::test
