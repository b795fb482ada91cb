// The checker as a program of its own, where it can't finish.

#include <gmock/gmock.h>

#include <string>

#include "support/sandbox.hpp"

namespace groebner::test {
namespace {

using testing::HasSubstr;

// Claims that the first of so many copies of `generator` is a Gröbner basis.
Outcome check_copies(const std::string& generator, int copies, const std::string& line) {
  std::string list = '"' + generator + '"';
  for (int k = 1; k < copies; ++k) list += ", \"" + generator + '"';
  const Sandbox sandbox;
  sandbox.write("proof.json", R"({"format": "groebner-certificate", "version": 1,
      "claim": "groebner-basis", "field": "QQ", "vars": ["x"], "order": "lex", "lines": [],
      "basis": [0], "generators": [)" +
                                  list + "]}");
  return sandbox.run(line);
}

TEST(CheckerAlone, GivesNoYesWithoutItsClaim) {
  EXPECT_EQ(check_copies("x", 1, "groebner-verify proof.json").status, 0);
  const Outcome outcome = check_copies("x", 1, "groebner-verify proof.json >/dev/full");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.err, HasSubstr("can't write"));
}

TEST(CheckerAlone, ShowsItsUseForAnOption) {
  const Outcome outcome = Sandbox().run("groebner-verify --help");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("groebner-verify proof.json"));
}

// Long numbers are allocated by GMP, and many terms by C++.
TEST(CheckerAlone, SaysWhenMemoryRunsOut) {
#ifdef GROEBNER_SANITIZED
  GTEST_SKIP() << "a sanitizer reserves terabytes";
#endif
  const std::string line = "ulimit -d 6000; groebner-verify proof.json";
  for (const Outcome& outcome :
       {check_copies("2^300000", 200, line), check_copies("(x + 1)^50", 2000, line)}) {
    EXPECT_EQ(outcome.status, 3);
    EXPECT_THAT(outcome.err, HasSubstr("out of memory"));
  }
}

}  // namespace
}  // namespace groebner::test
