// Parameters, extensions, denominators and curves, as a user meets them.
#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "support/desk.hpp"

namespace groebner::test::problems {
namespace {

using nlohmann::json;
using testing::ElementsAre;
using testing::HasSubstr;
using Strings = std::vector<std::string>;

json answer(const std::string& words) {
  return json::parse(Desk().run(words + " --format json").out);
}

Strings strings(const std::string& key, const std::string& words) { return answer(words)[key]; }

Strings values(const json& points, const std::string& variable, const std::string& key = "exact") {
  Strings all;
  for (const json& point : points) all.push_back(point["values"][variable][key]);
  return all;
}

TEST(Parameters, AssumeWhatNoLeadingCoefficientShows) {
  const json found = answer("basis 'ax - 1' 'bx - 1' --params a,b");
  EXPECT_EQ(found["basis"], json({"1"}));
  EXPECT_EQ(found["assuming"], json({"a - b"}));
  EXPECT_EQ(found["field"], "QQ");
  EXPECT_EQ(found["params"], json({"a", "b"}));
}

TEST(Parameters, DoNotAssumeWhatOnlyTheWorkingDividedBy) {
  EXPECT_THAT(strings("assuming", "basis 'kx + y - 1' 'x + ky - 1' --params k"),
              ElementsAre("k + 1", "k - 1"));
}

TEST(Parameters, AssumeADenominatorOfTheInputThatCancels) {
  EXPECT_THAT(strings("assuming", "basis 'x - (a^2 - 1)/(a - 1)' --params a"),
              ElementsAre("a - 1"));
  EXPECT_THAT(strings("assuming", "solve 'x = 1/(a*y)' 'y = 1' 'a != 2' --params a"),
              ElementsAre("a", "a - 2"));
}

TEST(Parameters, AssumeOnlyIrreduciblePolynomials) {
  EXPECT_THAT(strings("assuming", "basis '(t^2 + 1)x - 1' --field 'QQ(i)' --params t"),
              ElementsAre("t + i", "t - i"));
}

TEST(Parameters, AreDeclaredInManyWays) {
  const json plain = answer("basis 'a*x^2 - y' 'x*y - b' --params a,b --order lex");
  for (const char* words :
       {"'a*x^2 - y' 'x*y - b' --field 'QQ(a, b)' --order lex",
        "'a*x^2 - y' 'x*y - b' --params a --params b --order lex",
        "'GroebnerBasis[{a x^2 - y, x y - b}, {x, y}]'", "'groebner([a*x**2 - y, x*y - b], x, y)'",
        "'Basis([a*x^2 - y, x*y - b], plex(x, y));'",
        "'ring r = (0,a,b),(x,y),lp; ideal I = a*x2 - y, x*y - b; std(I);'",
        "'R = frac(QQ[a,b])[x,y,MonomialOrder=>Lex]; gens gb ideal(a*x^2 - y, x*y - b)'"}) {
    EXPECT_EQ(answer(std::string("basis ") + words), plain) << words;
  }
}

TEST(Parameters, LeaveReleasedNamesAndLabelsAlone) {
  Desk desk;
  desk.files["s.txt"] = "vars: params, sqrt, cos\nparams = sqrt(cos + 1)\nparam: cos^2 - 1\n";
  EXPECT_EQ(json::parse(desk.output("basis s.txt --format json --order lex"))["basis"],
            json({"params - sqrt*cos - sqrt", "cos^2 - 1"}));
}

TEST(Parameters, GiveFormulasWhereSquareRootsSuffice) {
  EXPECT_THAT(values(answer("solve 'ax^2 + bx + c' --params a,b,c")["solutions"], "x"),
              ElementsAre("(-b - sqrt(b^2 - 4*a*c))/(2*a)", "(-b + sqrt(b^2 - 4*a*c))/(2*a)"));
  EXPECT_EQ(answer("solve 'x^4 + ax^3 + bx^2 + ax + 1' --params a,b")["solutions"].size(), 4);
  EXPECT_EQ(
      answer("solve 'x^2 = a' 'y^2 = b' 'w^2 = x + 1' 'z = x + y + w' --params a,b")["solutions"]
          .size(),
      8);
  const json twice = answer("solve '(x - a)^2 (x + 1)' --params a");
  EXPECT_EQ(twice["solutions"][0]["multiplicity"].get<int>() *
                twice["solutions"][1]["multiplicity"].get<int>(),
            2);
  EXPECT_EQ(twice["assuming"], json({"a + 1"}));
}

TEST(Parameters, GiveTheLexBasisOtherwise) {
  const json found = answer("solve 'x^3 - a' 'y - x' --params a");
  EXPECT_TRUE(found["solutions"].is_null());
  EXPECT_EQ(found["degree"], 3);
  EXPECT_EQ(found["basis"], json({"x - y", "y^3 - a"}));
}

TEST(Points, NameTheCauseOfARefusal) {
  expect_refused("solve 'sin^-1(x)'", "'sin' is a function");
  expect_refused("solve 'x != 1 != 2'", "Write one ≠ between two sides");
}

TEST(Parameters, AreRefusedWhereTheyMakeNoSense) {
  expect_refused("solve 'x^2 - a' --params a --real", "depends on the parameters");
  expect_refused("solve 'x^2 - a' --params a --positive", "depends on the parameters");
  expect_refused("solve 'x^2 - a' --params a --field 'GF(5)' --points",
                 "values for the parameters");
  expect_refused("basis 'ax' --params a --vars a,x", "a is a parameter");
  expect_refused("basis 'a*x' --vars x", "--params");
  expect_refused("basis 'ax' --params a --format msolve", "QQ(a)");
  expect_refused("basis 'x/ab' --params a,b", "the whole product");
}

TEST(Extensions, PrintRootsAsOneSquarefreeRoot) {
  EXPECT_THAT(strings("basis", R"(basis 'y + (1/2 + \sqrt{18}*√3)*x' --vars y,x)"),
              ElementsAre("y + (1/2 + 3*sqrt(6))*x"));
  EXPECT_THAT(strings("basis", "basis 'x - 8^(1/2) - sqrt(0.75)'"),
              ElementsAre("x - (2*sqrt(2) + 1/2*sqrt(3))"));
  EXPECT_EQ(answer("basis 'x - sqrt(6)' 'y - sqrt(10)' 'z - sqrt(15)'")["field"],
            "QQ(sqrt(6), sqrt(10))");
  EXPECT_EQ(answer("basis 'x - sqrt(9/4)'")["field"], "QQ");
}

TEST(Extensions, AreSolvedAtOneNamedRoot) {
  EXPECT_THAT(values(answer("solve 'x = sqrt(-3)' --digits 3")["solutions"], "x", "im"),
              ElementsAre("1.73"));
  EXPECT_THAT(values(answer("solve 'x = 1 + sqrt(2) + sqrt(3)'")["solutions"], "x"),
              ElementsAre("1 + sqrt(2) + sqrt(3)"));
  const json points = answer("solve 'x^2 = a' --field 'QQ[a]/(a^3 - 2)' --digits 3")["solutions"];
  EXPECT_THAT(values(points, "x", "re"), ElementsAre("-1.12", "1.12"));
  EXPECT_THAT(values(points, "a", "re"), ElementsAre("1.26", "1.26"));
}

TEST(Extensions, TellTheirRootFromAConjugateThatIsVeryNear) {
  EXPECT_EQ(answer("solve 'x - a' --field 'QQ[a]/(2a^64(a - 100)^2 - 1)'")["solutions"].size(), 1);
}

TEST(Extensions, OfPrimeFieldsUseConwaysPolynomial) {
  EXPECT_THAT(strings("basis", "basis 'x - a^8' --field 'GF(2^8)'"),
              ElementsAre("x + (a^4 + a^3 + a^2 + 1)"));
  EXPECT_THAT(strings("basis", "basis 'x - z^2' --field 'GF(9, z)'"), ElementsAre("x - (z + 1)"));
  EXPECT_THAT(values(answer("solve 'ax^4 + 1' --field 'GF(4)'")["solutions"], "x"),
              ElementsAre("a + 1"));
  EXPECT_THAT(values(answer("solve 'x^2 + x + 1' --field 'GF(4)'")["solutions"], "x"),
              ElementsAre("a", "a + 1"));
}

TEST(Extensions, AreRefusedWithTheCause) {
  expect_refused("basis x --field 'QQ[a]/(a^4 + 4)'", "the factor a^2 ");
  expect_refused("basis x --field Z/4", "write GF(4)");
  expect_refused("basis x --field 'GF(6)'", "not prime");
  expect_refused("basis x --field 'QQ[a, b]'", "no field");
  expect_refused("basis 'x - sqrt(2)' --field 'GF(7)'", "GF(7)");
  expect_refused("basis 'x - sqrt(2)' --field 'QQ[a]/(a^3 - 2)'", "can't be added");
  expect_refused("basis 'x - sqrt(2)' 'y - sqrt(3)' --format singular", "QQ(sqrt(2), sqrt(3))");
}

TEST(Extensions, AndParametersHaveLimits) {
  expect_refused("basis x --field 'GF(2^257)'", "limit of 256", 3);
  expect_refused("basis x --field 'QQ[a]/(a^2000000000 - 2)'", "limit of 256", 3);
  expect_refused("basis x --field 'QQ[a]/(a^200 - 10^100 - 1)'", "limit of 5000", 3);
  expect_refused("basis 'x - sqrt(10^18 + 3)'", "limit of 18", 3);
  expect_refused("basis 'x - √2 - √3 - √5 - √7 - √11 - √13 - √17 - √19 - √23'", "limit of 8", 3);
  expect_refused("basis x --params a1..a101", "limit of 100", 3);
  expect_refused("basis 'x - a^1001' --params a", "degree 1000", 3);
  expect_refused("basis 'x - (a + b + c + d)^900' --params a,b,c,d", "limit", 3);
  expect_refused("solve 'x^2 + y^2 + z^2' --field 'GF(32003)' --points", "100000", 3);
}

// The rewritten system is the line of the message that starts with a quotation mark.
std::string rewriting_of(const std::string& words) {
  const std::string message = Desk().run(words).err;
  const std::size_t start = message.find("\n  \"") + 3;
  return message.substr(start, message.find('\n', start) - start);
}

TEST(Functions, AreRefusedWithASystemToPaste) {
  const std::string root = rewriting_of("solve 'sqrt(x^2 + y^2) = 5' 'x = 3'");
  EXPECT_EQ(root, R"("r = 5" "x = 3" "r^2 = x^2 + y^2" --vars "x,y,r")");
  EXPECT_THAT(values(answer("solve " + root)["solutions"], "y"), ElementsAre("-4", "4"));
  EXPECT_EQ(rewriting_of("solve 'x^(1/2) + 2 sqrt(x) y = r'"),
            R"("r1 + 2*r1*y = r" "r1^2 = x" --vars "r,x,y,r1")");
  EXPECT_EQ(rewriting_of(R"(solve 'sin(2t) = \cos^2 t')"),
            R"x("(s*c + c*s) = c^2" "c^2 + s^2 = 1" --vars "c,s")x");
  expect_refused("solve 'x = cos(x)'", "No polynomial ties x");
}

TEST(Functions, IncludeEveryFractionalPower) {
  EXPECT_EQ(rewriting_of("solve 'x^(2/3) + x^(-1/3) = (y + 1)^0.25'"),
            R"x("r^2 + r^(-1) = r1" "r^3 = x" "r1^4 = (y + 1)" --vars "x,y,r,r1")x");
  EXPECT_THAT(strings("basis", "basis 'x - 2^(3/2)' 'y - 2^(-1/2) x'"),
              ElementsAre("x - 2*sqrt(2)", "y - 2"));
}

TEST(Functions, AreNotRewrittenIntoAnotherQuestion) {
  expect_refused("solve 'sin(x/2) = cos(x)'", "depend on each other");
  expect_refused("solve 'sin(x + 1) = cos(x)'", "depend on each other");
  expect_refused("solve 'x = cos(pi/5)'", "has a fixed part");
  EXPECT_EQ(rewriting_of("solve 'v cos(t) x = 1' --params v,t"),
            R"("v*c*x = 1" --vars "x" --params "v,c,s")");
  EXPECT_EQ(rewriting_of("solve 'sqrt(x) = 3' --field 'GF(7)'"),
            R"x("r = 3" "r^2 = x" --vars "x,r" --field "GF(7)")x");
}

TEST(PastedCalls, ReachTheNewFieldsAndCommands) {
  for (const std::string paste : {"R.<x,y>=QQ[]; I=R.ideal(x^2,y^3); I.radical()",
                                  "ring r=0,(x,y),dp; ideal i=x2,y3; radical(i);",
                                  "R=QQ[x,y]; I=ideal(x^2,y^3); radical I"}) {
    EXPECT_THAT(strings("basis", "radical '" + paste + "'"), ElementsAre("x", "y")) << paste;
    expect_refused("basis '" + paste + "'", "use the command 'radical'");
  }
  EXPECT_EQ(answer("basis 'ring r=(9,a),(x,y),dp; ideal i=x2+a; std(i);'")["field"], "GF(9)");
  EXPECT_EQ(answer("basis 'K.<w> = GF(4); R.<x> = K[]; R.ideal(x + w)'")["field"], "GF(4, w)");
  EXPECT_EQ(answer(R"x(solve "var('x a'); solve([a*x == 1], x)")x")["params"], json({"a"}));
  expect_refused("basis 'R.<x> = QQ[]; R.ideal(a*x - 1)'", "not among the variables");
  EXPECT_EQ(answer("solve 'solve({x^2 = x, x <> 0}, {x});'")["solutions"].size(), 1);
}

TEST(Denominators, RemoveWhatClearingThemAdds) {
  EXPECT_THAT(strings("basis", "eliminate 'x = u^2/v' 'y = v^2/u' 'z = u' --drop u,v"),
              ElementsAre("x^2*y - z^3"));
  EXPECT_EQ(answer("solve '(x^2 - 1)/(x - 1) = 2x'")["dimension"], -1);
  const json nested = answer("solve '1/(1 + 1/x) = 0'");
  EXPECT_EQ(nested["dimension"], -1);
  EXPECT_EQ(nested["nonzero"], json({"x", "x + 1"}));
}

TEST(Inequations, HaveThreeSpellings) {
  for (const std::string sign : {"!=", "≠", "\\neq"})
    EXPECT_THAT(values(answer("solve 'x^2 = x' 'x " + sign + " 0'")["solutions"], "x"),
                ElementsAre("1"));
  EXPECT_EQ(answer("dimension 'x != x'")["dimension"], -1);
  const json member = answer("member x 'x*y' 'y != 0' --radical");
  EXPECT_EQ(member["member"], true);
  EXPECT_TRUE(member["power"].is_null());
}

TEST(Inequations, AndDenominatorsAreRefusedWhereTheyAreDoubtful) {
  expect_refused("basis 'x != 0'", "saturate");
  expect_refused("radical '1/x'", "solve");
  expect_refused("member x 'y/x'", "member --radical");
  expect_refused("solve 'x + y = 1, x, y != 0'", "share the inequation");
  expect_refused("solve 'x = y != 0'", "both = and !=");
  expect_refused("solve '1/xy = 2'", "1/(x*y)");
  expect_refused("solve '1/(x - x) = y/x'", "division by zero");
}

TEST(Curves, AreListedBesideTheIsolatedPoints) {
  const json found = answer("solve 'x(x^2 - 2)' 'x(y - 1)'");
  EXPECT_TRUE(found["solutions"].is_null());
  EXPECT_EQ(found["components"], json::parse(R"([{"dimension": 1, "degree": 1, "basis": ["x"]}])"));
  EXPECT_THAT(values(found["isolated"], "x"), ElementsAre("-sqrt(2)", "sqrt(2)"));
  EXPECT_FALSE(found["isolated"][0].contains("multiplicity"));
  EXPECT_THAT(values(answer("solve 'x(x^2 - 2)' 'x(y - 1)' --positive")["isolated"], "x"),
              ElementsAre("sqrt(2)"));
}

TEST(Curves, SplitOverTheFieldThatIsGiven) {
  EXPECT_EQ(answer("components 'x^2 + y^2'")["components"].size(), 1);
  EXPECT_EQ(answer("components 'x^2 + y^2' --field 'QQ(i)'")["components"].size(), 2);
  EXPECT_EQ(answer("components 'x^2 - 2' 'y^2 - 2'")["components"].size(), 2);
  EXPECT_EQ(
      answer("components 'x^2 + x + 1' 'y^3 + y + 1' 'z^2 + z + 1' --field 'GF(2)'")["components"]
          .size(),
      2);
}

TEST(Curves, AreFactoredOverSeveralRoots) {
  const json found = answer("components '(y - sqrt(3))(y + sqrt(3))(x^2 - 6z^2)(x - sqrt(2)y^2)'");
  Strings equations;
  for (const json& component : found["components"]) equations.push_back(component["basis"][0]);
  EXPECT_THAT(equations, ElementsAre("x + sqrt(6)*z", "x - sqrt(6)*z", "y + sqrt(3)", "y - sqrt(3)",
                                     "y^2 - 1/2*sqrt(2)*x"));
}

TEST(Curves, NeedNoSeparableEquation) {
  EXPECT_THAT(strings("basis", "radical 'x^3 - a' 'y^3 - a' --field 'GF(3)' --params a"),
              ElementsAre("y^3 - a", "x - y"));
  EXPECT_THAT(strings("basis", "radical 'x^2 - a' 'y^2 - b' --field 'GF(2)' --params a,b"),
              ElementsAre("x^2 + a", "y^2 + b"));
}

TEST(Powers, AreFoundHoweverHigh) {
  const json found = answer("member x 'x^1000000' --radical");
  EXPECT_EQ(found["power"], 1000000);
  EXPECT_EQ(found["cofactors"], json({"1"}));
}

TEST(Powers, DoNotHoldUpTheAnswer) {
  const Outcome outcome =
      Desk().run("member 'x + y' 'x^1000000' 'y^1000000' --radical --format json");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_TRUE(json::parse(outcome.out)["power"].is_null());
  EXPECT_THAT(outcome.err, HasSubstr("--in-full"));
}

TEST(Tables, HaveARowForEachSolution) {
  EXPECT_EQ(Desk().output("solve 'x^3 = 1' 'y = 2' --format csv --digits 3"),
            "x,y\n1,2\n-0.500-0.866i,2\n-0.500+0.866i,2\n");
  expect_refused("solve 'x = y' --format csv", "infinitely many");
  expect_refused("basis 'x = y' --format csv", "'solve'");
}

TEST(Solutions, ShowTheDecimalBeforeALongExactForm) {
  EXPECT_THAT(Desk().output("solve 'x^4 - 1234567x^2 + 7654321' --digits 3"),
              HasSubstr("x ≈ 2.49; exactly, x = sqrt("));
}

TEST(CertificatesOverNewFields, AreCheckedAndForgeriesAreNot) {
  for (const std::string ring : {"--params a", "--field 'GF(16)'", "--field 'QQ[a]/(a^3 - 2)'",
                                 "--field 'QQ(sqrt(5))' --params a"}) {
    Desk desk;
    desk.output("basis 'a*x^2 - y' '(a + 1)*x*y - 1' --certificate c.json " + ring);
    json certificate = json::parse(desk.files["c.json"]);
    EXPECT_EQ(certificate["version"], 2);
    EXPECT_EQ(desk.run("verify c.json").status, 0) << ring;
    EXPECT_EQ(desk.run("verify c.json --coq c.v").status, 2) << ring;
    certificate["generators"][0] = "a^2*x^2 - y";
    desk.files["c.json"] = certificate.dump();
    EXPECT_EQ(desk.run("verify c.json").status, 1) << ring;
  }
}

TEST(CertificatesOverNewFields, NeedAField) {
  for (const char* field :
       {"QQ[a]/(a^2 - 1)", "GF(2)[a]/(a^2 + 1)", "GF(4)", "QQ(sqrt(2), sqrt(8))"}) {
    Desk desk;
    desk.output("basis x --field 'GF(4)' --certificate c.json");
    json certificate = json::parse(desk.files["c.json"]);
    certificate["field"] = field;
    desk.files["c.json"] = certificate.dump();
    const Outcome outcome = desk.run("verify c.json");
    EXPECT_EQ(outcome.status, 1) << field;
    EXPECT_THAT(outcome.out, HasSubstr("no field"));
  }
}

}  // namespace
}  // namespace groebner::test::problems
