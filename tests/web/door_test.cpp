#include "web/door/door.hpp"

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

namespace groebner::test {
namespace {

using Json = nlohmann::json;
using testing::HasSubstr;
using testing::Not;

Json ask(Json message) {
  if (!message.contains("files")) message["files"] = Json::object();
  return Json::parse(groebner_ask(message.dump().c_str(), [](const char* /*news*/) {}));
}

std::string output_of(const Json& message) { return ask(message).at("output"); }

Json judged(const char* kind, const char* right, const char* given) {
  return ask({{"ask", "judge"},
              {"kind", kind},
              {"start", "vars: x, y\norder: lex\n"},
              {"right", right},
              {"given", given}});
}

TEST(WebDoor, ReadsAFileOfBytesAndGivesTheOutputAsAFile) {
  const Json reply = ask({{"ask", "run"},
                          {"words", {"basis", "in.txt", "-o", "out.txt"}},
                          {"files", {{"in.txt", {0xFF, 0xFE, '2', 0, 'x', 0}}}}});
  EXPECT_EQ(reply["output"], "");
  EXPECT_THAT(reply["files"][0]["text"].get<std::string>(), testing::EndsWith("\nx\n"));
}

TEST(WebDoor, RepliesToAMessageThatMakesNoSense) {
  EXPECT_EQ(ask({{"ask", "run"}})["status"], 2);
  EXPECT_EQ(ask({{"ask", "run"}, {"words", {"basis", "absent.txt"}}})["status"], 2);
}

TEST(WebDoor, ShowsHowAQuestionWasReadAndDoesNoWork) {
  const std::string read =
      output_of({{"ask", "preview"}, {"words", {"solve", "x = 1/y", "x != 2"}}});
  EXPECT_THAT(read, HasSubstr("x y - 1"));
  EXPECT_THAT(read, HasSubstr(R"(x - 2 \neq 0)"));
  EXPECT_THAT(read, Not(HasSubstr("solution")));
}

TEST(WebDoor, AnyChoiceOfPairsEndsAtTheReducedBasis) {
  for (const bool newest_first : {false, true}) {
    Json message{{"ask", "walk"},
                 {"words", {"basis", "x^3 - 2xy", "0", "x^2y - 2y^2 + x", "--order", "grlex"}},
                 {"pairs", Json::array()}};
    Json state = Json::parse(output_of(message));
    while (!state["pending"].empty()) {
      message["pairs"].push_back(
          (newest_first ? state["pending"].back() : state["pending"][0])["pair"]);
      state = Json::parse(output_of(message));
    }
    EXPECT_THAT(state["list"].get<std::string>(), HasSubstr(R"(g_{3} = y^{2} - \frac{1}{2} x)"));
    message["pairs"].push_back({0, 1});
    EXPECT_EQ(ask(message)["error"], "that pair is not pending");
  }
}

TEST(WebDoor, JudgesAnAnswerByItsKind) {
  const std::vector<std::tuple<const char*, const char*, const char*, int>> cases{
      {"list", "x + 1, 0", "q1 = 1 + x; q2 = 0", 0},
      {"list", "x^2, xy, 1", "x² > yx > 1", 0},
      {"list", "x, y", "y, x", 1},
      {"list", "x, y", "q2 = y and q1 = x", 0},
      {"list", "sqrt(3)/2", "sqrt3/2", 0},
      {"set", "1 + sqrt(2), 1 - sqrt(2)", "1 ± sqrt(2)", 0},
      {"points", "(1, 2), (-1, -2), (0, 1), (0, -1)", "±(1, 2) or (0, ±1)", 0},
      {"points", "(1, 1), (2, 2)", "(1,1) (2,2)", 0},
      {"points", "(1, 1), (-1, -1)", "(±1, ±1)", 2},
      {"set", "x, y", "G = {y, x}", 0},
      {"set", "x, y", "2x, y", 1},
      {"set", "none", "∅", 0},
      {"set", "x", "none", 1},
      {"multiples", "x - y/2, y^2", "y^2, y = 2x", 0},
      {"ideal", "x, y", "<x + y, x - y>", 0},
      {"ideal", "x, y", "x, y^2", 1},
      {"basis", "x, y", "x + y, x - y", 1},
      {"basis", "x, y", "x + y, y", 0},
      {"points", "(1, sqrt(2)), (i, 0)", "(sqrt(-1), 0), (1, 2/sqrt(2))", 0},
      {"points", "(1, 2)", "(2, 1)", 1},
      {"list", "x", "x + t", 2}};
  for (const auto& [kind, right, given, status] : cases)
    EXPECT_EQ(judged(kind, right, given)["status"], status) << given;
}

TEST(WebDoor, DrawsTheSameValueForTheSameName) {
  const auto drawn = [](int seed) {
    return output_of({{"ask", "draw"}, {"recipe", "{p1}|{p1}|{x}"}, {"seed", seed}});
  };
  const std::string value = drawn(1).substr(0, drawn(1).find('|'));
  EXPECT_EQ(drawn(1), value + "|" + value + "|{x}");
  EXPECT_THAT(value, Not(HasSubstr("{")));
  EXPECT_NE(drawn(1), drawn(2));
}

}  // namespace
}  // namespace groebner::test
