// Where two readings are plausible, the reader says which it took, or refuses.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "support/reading.hpp"

namespace groebner::testing_support {
namespace {

using ::testing::HasSubstr;

TEST(ReadDoubts, UndeclaredVariablesAreAlphabetical) {
  EXPECT_EQ(read_system("y + x10 + x2 + x1 + t + β").ring.name(),
            "QQ[β, t, x1, x2, x10, y] with grevlex");
}

TEST(ReadDoubts, DeclaredRun) {
  EXPECT_EQ(reading_of("ab", {.variables = "a, b, ab"}), "ab");
  EXPECT_EQ(reading_of("lambdax^2", {.variables = "lambda, x"}), "lambda*x^2");
  EXPECT_THAT(refusal_of("abc", {.variables = "a, ab, bc, c"}), HasSubstr("a*bc or as ab*c"));
  EXPECT_THAT(refusal_of("x3", {.variables = "x, x1, x2"}), HasSubstr("not among"));
}

TEST(ReadDoubts, UndeclaredRun) {
  EXPECT_EQ(reading_of("2rho"), "2*rho");
  EXPECT_EQ(notes_on("2rho"), "");
  EXPECT_EQ(reading_of("rho*vel"), "rho*vel");
  EXPECT_THAT(notes_on("rho*vel"), HasSubstr("one variable"));
  EXPECT_EQ(reading_of("xy - 1"), "x*y - 1");
  EXPECT_THAT(notes_on("xy - 1"), HasSubstr("--vars 'xy'"));
  EXPECT_EQ(reading_of("x^2y + xy"), "x^2*y + x*y");
  EXPECT_EQ(notes_on("x^2y + xy"), "");
  EXPECT_THAT(refusal_of("x*y + xy"),
              HasSubstr("--vars 'x,xy,y'; for the product, give --vars 'x,y'"));
  EXPECT_THAT(refusal_of("vel^2"), HasSubstr("--vars 'vel'; for the product, give --vars 'e,l,v'"));
  EXPECT_EQ(reading_of("x2 - 1"), "x2 - 1");
  EXPECT_THAT(notes_on("x2 - 1"), HasSubstr("x^2"));
}

TEST(ReadDoubts, LabelOrEquation) {
  EXPECT_EQ(reading_of("x = t^2"), "-t^2 + x");
  EXPECT_EQ(notes_on("x = t^2"), "");
  EXPECT_EQ(reading_of("f = 2"), "f - 2");
  EXPECT_THAT(notes_on("f = 2"), HasSubstr("equation"));
  EXPECT_EQ(reading_of("f1 = x^2\nf2 = y"), "x^2; y");
  EXPECT_THAT(notes_on("f1 = x^2\nf2 = y"), HasSubstr("label"));
  EXPECT_EQ(reading_of("f = x\ng = f"), "f - x; -f + g");
  EXPECT_EQ(reading_of("f = x\ny"), "f - x; y");
  EXPECT_EQ(reading_of("f = x", {.variables = "f, x"}), "f - x");
  EXPECT_EQ(reading_of("y = (x + 1)"), "-x + y - 1");
  EXPECT_EQ(reading_of("f(x, y) = x + y"), "x + y");
  EXPECT_THAT(notes_on("f(x, y) = x + y"), HasSubstr("label"));
}

TEST(ReadDoubts, LetterE) {
  EXPECT_EQ(reading_of("2e-1"), "1/5");
  EXPECT_THAT(notes_on("2e-1"), HasSubstr("power of ten"));
  EXPECT_EQ(reading_of("2e-1; e"), "2*e - 1; e");
  EXPECT_THAT(notes_on("2e-1; e"), HasSubstr("variable"));
  EXPECT_EQ(reading_of("2E-1 + 2e-1", {.variables = "E"}), "2*E - 4/5");
  EXPECT_EQ(reading_of("2e1", {.variables = "e1"}), "2*e1");
}

TEST(ReadDoubts, CommaBetweenDigits) {
  for (const char* text :
       {"0,5x", "y + 0,5x", "x + 1,5", "x = 1,5y", "x + 1,5y\ny", "(1,5x + 1)y"}) {
    EXPECT_THAT(refusal_of(text), HasSubstr("decimal comma")) << text;
  }
  EXPECT_EQ(reading_of("x-1,2y-3"), "x - 1; 2*y - 3");
  EXPECT_THAT(notes_on("x-1,2y-3"), HasSubstr("separating"));
  EXPECT_EQ(reading_of("x-1=0,2y=0"), "x - 1; 2*y");
}

TEST(ReadDoubts, Msolve) {
  EXPECT_EQ(reading_of("y,x\n7\n8*x\n-y,\ny^2"), "-y + x; y^2");
  EXPECT_THAT(notes_on("y,x\n7\n8*x\n-y,\ny^2"), HasSubstr("msolve"));
  EXPECT_EQ(reading_of("x\n7"), "x; 7");
  EXPECT_EQ(read_polynomials(make_ring("x"), "x\n7\nx").size(), 3U);
}

TEST(ReadDoubts, LineThatStartsWithASign) {
  EXPECT_EQ(reading_of("x\n+ y"), "x + y");
  EXPECT_THAT(notes_on("x\n+ y"), HasSubstr("continuing"));
  EXPECT_EQ(reading_of("x\n- y"), "x; -y");
  EXPECT_THAT(notes_on("x\n- y"), HasSubstr("new polynomial"));
  EXPECT_EQ(reading_of("x\n- y;"), "x - y");
  EXPECT_THAT(notes_on("x\n- y;"), HasSubstr("continuing"));
  EXPECT_EQ(reading_of("x -\ny"), "x - y");
  EXPECT_EQ(notes_on("x -\ny"), "");
  EXPECT_EQ(reading_of("(x\n- y)"), "x - y");
  EXPECT_EQ(notes_on("(x\n- y)"), "");
}

TEST(ReadDoubts, Title) {
  EXPECT_EQ(reading_of("Problem sheet 3\nVARS: y, x\nx + y"), "y + x");
  EXPECT_THAT(notes_on("Problem sheet 3\nVARS: y, x\nx + y"), HasSubstr("title"));
  EXPECT_THAT(refusal_of("x - y\nvars: x, y\nx"), HasSubstr("comes after"));
}

TEST(ReadDoubts, ReachOfOperators) {
  EXPECT_EQ(reading_of("x/2y"), "1/2*x*y");
  EXPECT_THAT(notes_on("x/2y"), HasSubstr("denominator"));
  EXPECT_EQ(reading_of("x^2^3"), "x^8");
  EXPECT_THAT(notes_on("x^2^3"), HasSubstr("a^(b^c)"));
}

}  // namespace
}  // namespace groebner::testing_support
