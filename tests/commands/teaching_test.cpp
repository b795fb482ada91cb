// gcd, resultant and quotient; marking a working; sheets of problems.

#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "support/desk.hpp"

namespace groebner::test {
namespace {

nlohmann::json answer_to(const std::string& words, const std::string& input = "") {
  return nlohmann::json::parse(Desk().run(words + " --format json", input).out);
}

constexpr const char* opening =
    "vars: x, y\norder: grlex\nf1 = x^3 - 2xy\nf2 = 2x^2y - 4y^2 + 2x\n";

nlohmann::json last_mark_of(const std::string& lines, const char* start = opening) {
  return answer_to("mark -", start + lines).at("lines").back();
}

TEST(Mark, ReadsAReductionAndABasisAsTheyAreSaid) {
  EXPECT_EQ(last_mark_of("S(f1, f2) reduces to -x^2")["correct"], true);
  EXPECT_EQ(last_mark_of("G = {f1, f2}")["correct"], false);
}

TEST(Mark, SaysWhyALineIsNotRead) {
  EXPECT_NE(last_mark_of("LM(f1) >= LM(f2)")["hint"].get<std::string>().find("say which holds"),
            std::string::npos);
  EXPECT_EQ(last_mark_of("S(f1, f2) = x^3y/LT(f1) f1 - x f2").dump().find("Ж"), std::string::npos);
}

// @checks{euclid}
TEST(Gcd, IsMonicInEveryField) {
  EXPECT_EQ(answer_to("gcd 'x^4 - 1' 'x^6 - 1' '2x^3 - 2x'")["lcm"], "x^9 + x^7 - x^3 - x");
  EXPECT_EQ(answer_to("gcd '2x^2 - 2y^2' '(x + y)^2'")["gcd"], "x + y");
  EXPECT_EQ(answer_to("gcd 'x^2 + y^2' 'xy - iy^2' --field 'QQ(i)'")["gcd"], "x - i*y");
  EXPECT_EQ(answer_to("gcd 'x - a' 'x - 1' --params a")["assuming"][0], "a - 1");
  EXPECT_EQ(answer_to("gcd 0 2x 0")["gcd"], "x");
  EXPECT_EQ(answer_to("gcd 0 2x 0")["lcm"], "0");
  EXPECT_EQ(answer_to("gcd 'x^4 - 1' 'x^6 - 1' --steps")["steps"].size(), 2U);
  expect_refused("gcd x", "two polynomials or more");
}

// @checks{resultant}
TEST(ResultantCommand, HasTheSignAndScaleOfTheDeterminant) {
  EXPECT_EQ(answer_to("resultant 'x - y' 'x/2 - 1' --drop x")["resultant"], "1/2*y - 1");
  EXPECT_EQ(answer_to("resultant 'x^2 + bx + c' '2x + b' --params b,c")["resultant"],
            "-(b^2 - 4*c)");
  EXPECT_EQ(answer_to("resultant y 'x^2' --drop x")["resultant"], "y^2");
  expect_refused("resultant 'x - y' xy", "after --drop");
  expect_refused("resultant 'x^99999 - y' xy --drop x", "up to 10000", 3);
}

// @checks{ideal-quotient}
TEST(QuotientCommand, DividesOnce) {
  EXPECT_EQ(answer_to("quotient 'x^3y' 'xy^2' --by x")["basis"], nlohmann::json({"x^2*y", "y^2"}));
  EXPECT_EQ(answer_to("quotient xz yz --by x y")["basis"], nlohmann::json({"z"}));
  EXPECT_EQ(answer_to("quotient x --by 0")["basis"], nlohmann::json({"1"}));
  expect_refused("quotient x", "after --by");
}

TEST(Mark, AcceptsEveryValidRoute) {
  for (const char* line :
       {"S(f1, f2) = -x^2", "S(f1, f2) = 2y f1 - xf2 = -2x^2", "S(f₁, f₂) → −x² # by hand",
        "S(f1, f2) = (x^3y/LT(f1)) f1 - (x^3y/LT(f2)) f2", R"($S(f_1, f_2) \to -x^{2}$)",
        "f3 := x^2\nS(f1, f3) -> -2xy by f3", "S(f1, f2) -> -x^2 = g\nx^4 -> 0", "x^3 -> 2xy by f1",
        "1) x^3 -> 2xy mod f1 ✓", "So S(f1, f2)\n = -x^2", "gcd(f1, x^2) = x",
        "x^3y -> 2xy^2 - x^2", "x^3y -> 2xy^2", "y^3 > x^2 > y", "x^2 ∈ I", "x not in I",
        "solutions: (0, 0)", "minimal: {2y^2 - x, x^2 + xy, xy}", "I = <f2>\nreduced: f2/2"}) {
    EXPECT_EQ(last_mark_of(line)["correct"], true) << line << last_mark_of(line);
  }
  EXPECT_EQ(last_mark_of("solutions: (i, sqrt(2)), (-i, -sqrt(2))",
                         "f1 = x^2 + 1\nf2 = xy - sqrt(-2)\n")["correct"],
            true);
}

TEST(Mark, NamesAKnownMistake) {
  for (const auto& [line, hint] : std::vector<std::pair<std::string, std::string>>{
           {"LT(x + y^2) = x", "under lex"},
           {"x > y^2", "under lex"},
           {"S(f1, f2) = x^2", "sign"},
           {"S(f1, f2) = -x^4", "product"},
           {"LT(f2) = x^2y", "lost its coefficient"},
           {"S(f1, f2) = y f1 - x f2", "leading coefficients"},
           {"x^5 -> 2x^3y", "too soon"},
           {"x^3 + y -> 2xy - y", "wrong sign"},
           {"basis: f1, f2", "too soon"},
           {"basis: x^2", "smaller ideal"},
           {"reduced: x^2, xy, 2y^2 - x", "not monic"},
           {"minimal: f1, x^2, xy, 2y^2 - x", "not needed"},
           {"x^2 not in I", "Gröbner basis"},
           {"x > y\nf3 = x", "not in the ideal"},
           {"solutions: none", "0 of 1"},
           {"solutions: (1, 1)", "no solution"}}) {
    const nlohmann::json mark = last_mark_of(line);
    EXPECT_EQ(mark["correct"], false) << line;
    EXPECT_NE(mark["hint"].dump().find(hint), std::string::npos) << line << mark;
  }
}

TEST(Mark, GoesOnFromTheStudentsOwnValues) {
  const nlohmann::json marked =
      answer_to("mark -", std::string(opening) +
                              "S(f1, f2) = -x^2 + y\nS(f1, f2) -> -x^2 + y\nf3 = x^2 - y\nS(f1, "
                              "f3) -> -xy\nS(f2, f3) -> 0\n");
  std::vector<bool> marks;
  for (const auto& line : marked["lines"]) marks.push_back(line["correct"]);
  EXPECT_EQ(marks, std::vector({true, true, false, true, true, true, false}));
  EXPECT_EQ(marked["first_error"], 5);
}

TEST(Mark, FollowsASlipIntoTheBasisAndTheSolutions) {
  const nlohmann::json marked =
      answer_to("mark -",
                "Name: A\norder: lex\nf1 = x + y - 3\nf2 = x - y - 1\nf1 - f2 = 2y - 4\nf3 = y - "
                "2\nreduced: x - 1, y - 2\nsolutions: (1, 2)\n");
  EXPECT_EQ(marked["first_error"], 5);
  for (const auto& line : marked["lines"]) EXPECT_EQ(line["correct"], line["line"] != 5) << line;
}

TEST(Mark, ChecksAChainInTheFirstGenerator) {
  EXPECT_EQ(last_mark_of("f1 = (x + 1)^2 = x^2 + 1", "vars: x\n")["correct"], false);
}

TEST(Mark, SaysWhenADividendHasBecomeAGenerator) {
  EXPECT_NE(last_mark_of("f -> 0", "f = x^2 + y\ng = xy - 1\n")["hint"].dump().find(":="),
            std::string::npos);
}

TEST(Mark, NeverCallsRightWhatItCannotReadOrDecide) {
  for (const char* lines : {"so we are done", "f := x\nf7 = x^7 = f7", "f3 = x^^2\nx^2 -> 0",
                            "x + 1 > y", "x =", "LT(0) = 0", "S12 = x", "S(1,2) = x"}) {
    EXPECT_TRUE(last_mark_of(lines)["correct"].is_null()) << lines;
    EXPECT_EQ(Desk().run("mark -", opening + std::string(lines)).status, 2) << lines;
  }
  EXPECT_EQ(Desk().run("mark -", opening + std::string("(f1 + f2)^900 = 0")).status, 3);
  expect_refused("mark -", "holds no working");
}

TEST(Mark, PutsAClassInOneTableWhereTextStaysText) {
  Desk desk;
  desk.files = {{"=a.txt", "vars: x\n-x = x"}, {"b.txt", "vars: x\n\"x\", y"}, {"c.txt", ""}};
  const Outcome outcome = desk.run("mark =a.txt b.txt c.txt");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_NE(outcome.out.find("\n'=a.txt,false,2,0,1,0,'-x = x,"), std::string::npos) << outcome.out;
  EXPECT_NE(outcome.out.find("\nb.txt,,,0,0,1,\"\"\"x\"\", y\","), std::string::npos)
      << outcome.out;
  EXPECT_NE(outcome.out.find("\nc.txt,,,,,,,\"c.txt holds no working"), std::string::npos)
      << outcome.out;
}

TEST(Sheet, RepeatsWithItsSeedAndCarriesCommandsThatRun) {
  for (const std::string topic :
       {"orders", "division", "spoly", "buchberger", "membership", "solving", "gcd"}) {
    const std::string words = "sheet --count 3 --topic " + topic;
    const nlohmann::json problems = answer_to(words + " --seed 5")["problems"];
    EXPECT_EQ(problems.size(), 3U);
    EXPECT_EQ(problems, answer_to(words + " --seed 5")["problems"]);
    EXPECT_NE(problems, answer_to(words + " --seed 6")["problems"]);
    EXPECT_FALSE(problems[0].contains("solution"));
    std::string command;
    for (const auto& word : problems[0]["args"]) command += " '" + word.get<std::string>() + "'";
    EXPECT_LE(Desk().run(command).status, 1) << command;
  }
  expect_refused("sheet --count 101", "100");
  expect_refused("sheet x", "makes its own");
}

}  // namespace
}  // namespace groebner::test
