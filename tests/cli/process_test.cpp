// The process under other programs: containers, debuggers and profilers.
#include <gmock/gmock.h>

#include "cli/cgroup.hpp"
#include "support/sandbox.hpp"

namespace groebner::test {
namespace {

using testing::HasSubstr;

// The limit in a made-up tree of /proc and /sys. `setup` runs in the folder that is mounted.
std::uint64_t limit_with(const std::string& groups, const std::string& mount,
                         const std::string& setup) {
  const Sandbox sandbox;
  const std::string root =
      sandbox.output("mkdir -p proc/self cg/a/b; printf %s \"$PWD\"; cd cg; " + setup);
  sandbox.write("proc/self/cgroup", groups);
  sandbox.write("proc/self/mountinfo",
                "1 0 8:1 / / rw - ext4 /dev/sda1 rw\n2 1 0:9 " + mount + "\n");
  return cli::cgroup_memory_limit(root);
}

TEST(Cgroup, TheLeastLimitOnTheWayUpCounts) {
  const std::string v2 = "/ /cg rw shared:4 - cgroup2 cgroup2 rw";
  EXPECT_EQ(limit_with("0::/\n", v2, "echo 500 >memory.max"), 500);
  EXPECT_EQ(limit_with("0::/a/b\n", v2, "echo 300 >a/memory.max; echo max >a/b/memory.max"), 300);
  EXPECT_EQ(limit_with("0::/a/b\n", v2, "echo 300 >a/memory.max; echo 200 >a/b/memory.max"), 200);
  EXPECT_EQ(limit_with("0::/a\n", v2, "echo 200 >a/b/memory.max"), UINT64_MAX);
}

TEST(Cgroup, VersionOneCountsToo) {
  const std::string groups = "5:cpu:/other\n4:blkio,memory:/a/b\n0::/\n";
  const std::string type = " /cg rw - cgroup cgroup rw,blkio,memory";
  EXPECT_EQ(limit_with(groups, "/" + type, "echo 700 >a/memory.limit_in_bytes"), 700);
  // A container sees its own group at the top.
  EXPECT_EQ(limit_with(groups, "/a/b" + type,
                       "echo 600 >memory.limit_in_bytes; echo 1 >a/memory.limit_in_bytes"),
            600);
}

TEST(Allocator, ValgrindSeesTheWholeRun) {
#ifdef GROEBNER_SANITIZED
  GTEST_SKIP() << "valgrind can't run a sanitizer";
#endif
  if (!Sandbox().succeeds("command -v valgrind")) GTEST_SKIP() << "valgrind is not installed";
  EXPECT_THAT(Sandbox().run("valgrind groebner basis x").err, HasSubstr("ERROR SUMMARY"));
}

}  // namespace
}  // namespace groebner::test
