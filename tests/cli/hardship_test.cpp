// Signals, full disks and little memory, for each kind of work and each file that is written.
#include <gmock/gmock.h>

#include "support/sandbox.hpp"

namespace groebner::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

TEST(Hardship, NoOptionLeavesPartOfAFile) {
  for (const std::string command :
       {"basis '(x + 1)^200' --certificate out", "staircase x^30 y^30 --svg out",
        "solve 'x^2 + y^2 = 4' 'xy = 1' --svg out",
        "verify \"$ROOT/tests/stored/equal.json\" --coq out"}) {
    const Sandbox sandbox;
    sandbox.write("out", "precious");
    EXPECT_EQ(sandbox.run("ulimit -f 1; groebner " + command + " -o answer").status, 3) << command;
    EXPECT_EQ(sandbox.read("out"), "precious") << command;
    EXPECT_THAT(sandbox.files(), ElementsAre("out")) << command;
  }
}

TEST(Hardship, ALinkIsWrittenThroughEvenIfItsFileIsNew) {
  EXPECT_THAT(
      Sandbox().output("ln -s new link; groebner basis x -o link && test -L link && cat new"),
      testing::EndsWith("\nx\n"));
}

// Writing more than a pipe holds ends only once the program reads, and so watches for signals.
std::string hang_up_on(const std::string& program) {
  return "mkfifo ../in; " + program +
         " basis -o out <../in & exec 3>../in\n"
         "yes '# a remark' | head -n 100000 >&3; kill -HUP $!\n";
}

TEST(Hardship, AHangUpEndsTheRun) {
  const Sandbox sandbox;
  const Outcome outcome = sandbox.run(hang_up_on("env --default-signal=HUP groebner") + "wait $!");
  EXPECT_EQ(outcome.status, 129);
  EXPECT_THAT(outcome.err, HasSubstr("nothing was written"));
  EXPECT_THAT(sandbox.files(), IsEmpty());
}

TEST(Hardship, AnIgnoredSignalStaysIgnored) {
  EXPECT_THAT(Sandbox().output(hang_up_on("nohup groebner") +
                               "kill -INT $!; echo x >&3; exec 3>&-; wait $! && cat out"),
              testing::EndsWith("\nx\n"));
}

TEST(Hardship, EndlessInputIsRefused) {
  for (const std::string command : {"basis", "verify -"}) {
    const Outcome outcome = Sandbox().run("groebner " + command + " < <(yes x)");
    EXPECT_EQ(outcome.status, 3) << command;
    EXPECT_THAT(outcome.err, testing::EndsWith("limit of 64 MiB\n")) << command;
  }
}

}  // namespace
}  // namespace groebner::test
