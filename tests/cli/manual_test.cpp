// What the manual shows and promises is so.
#include <gmock/gmock.h>

#include <sstream>

#include "support/sandbox.hpp"

namespace groebner::test {
namespace {

// In a transcript, a line with only an ellipsis stands for output that is left out.
TEST(Manual, TheTranscriptsInTheReadmeAreReal) {
  const Sandbox sandbox;
  std::istringstream readme(sandbox.output("cat \"$ROOT/README.md\""));
  std::size_t transcripts = 0;
  for (std::string line; std::getline(readme, line);) {
    if (!line.starts_with("$ ./run groebner")) continue;
    const std::string printed = sandbox.output(line.substr(std::string("$ ./run ").size()));
    std::string shown;
    while (std::getline(readme, line) && line != "```") shown += line == "…" ? "" : line + "\n";
    EXPECT_THAT(printed, testing::HasSubstr(shown));
    ++transcripts;
  }
  EXPECT_GE(transcripts, 2);
}

TEST(Manual, ThePictureInTheReadmeIsReal) {
  const Sandbox sandbox;
  EXPECT_TRUE(sandbox.succeeds(
      R"(groebner staircase x^3 'x^2y - y^3' --order lex --svg a.svg && cmp a.svg "$ROOT/doc/staircase.svg")"));
}

// The files in tests/stored are never rewritten: every later release must open them.
TEST(StoredFiles, ACertificateOfEachClaimStillVerifies) {
  for (const std::string claim : {"groebner-basis", "minimal-basis", "reduced-basis", "member",
                                  "not-member", "normal-form", "equal", "not-equal"}) {
    EXPECT_THAT(
        Sandbox().output("groebner verify --format json \"$ROOT/tests/stored/" + claim + ".json\""),
        testing::HasSubstr("\"claim\": \"" + claim + "\""));
  }
}

TEST(StoredFiles, SystemFilesStillRead) {
  const Sandbox sandbox;
  EXPECT_THAT(sandbox.output("groebner basis \"$ROOT/tests/stored/system.txt\""),
              testing::EndsWith("order: lex\nx - z\ny - 2*z^2\nz^4 + 1/2*z^2 - 1/4\n"));
  EXPECT_THAT(
      sandbox.output("groebner basis \"$ROOT/tests/stored/basis.txt\""),
      testing::EndsWith("field: QQ(i)\norder: elim(1)\nx + (1/2 + 1/2*i)*y^3\ny^4 - 2*i\n"));
}

}  // namespace
}  // namespace groebner::test
