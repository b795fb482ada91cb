import unittest

from coursebook.cpp import scan

SOURCE = """#include <map>
namespace groebner::theory {
namespace {
// A brace in a comment: }
bool helper(char c) { return c == '}' || text == "{"; }
}  // namespace
inline constexpr int limit = 2'147'483'647;
using Observer = std::function<void(const Step&)>;
class Ring;
class Field {
 public:
  Field(int p) : p_{p}, q_{p} {}
  [[nodiscard]] bool operator<(const Field& other) const;
};
std::optional<std::pair<int, int>> find(const Observer& observe = {});
template <typename T>
T twice(T t) { return t + t; }
RC_GTEST_PROP(Suite, Name, ()) {
}
}
"""


class Scan(unittest.TestCase):
    def test_finds_each_kind_of_declaration(self) -> None:
        self.assertEqual([(d.name, d.kind) for d in scan(SOURCE, "a.cpp")], [
            ("helper", "function"), ("limit", "value"), ("Observer", "value"), ("Field", "type"),
            ("Field::Field", "function"), ("Field::operator<", "prototype"), ("find", "prototype"),
            ("twice", "function"), ("Suite.Name", "RC_GTEST_PROP"),
        ])

    def test_keeps_comment_place_and_namespace(self) -> None:
        helper = scan(SOURCE, "a.cpp")[0]
        self.assertEqual(helper.comment, ("// A brace in a comment: }",))
        self.assertEqual(str(helper.place), "a.cpp:5")
        self.assertEqual(helper.qualified_name, "groebner::theory::helper")
