// Systems large enough to reach the threads, the random combinations and the change of order.
#include "groebner/engine/engine.hpp"

#include <gmock/gmock.h>

#include <numeric>

#include "groebner/algebra/stop.hpp"
#include "groebner/engine/f4/elimination.hpp"
#include "groebner/engine/primes/rational_basis.hpp"
#include "groebner/groebner.hpp"
#include "groebner/ideal/choice.hpp"
#include "support/katsura.hpp"
#include "support/sandbox.hpp"

namespace groebner {
namespace {

namespace engine = detail::engine;
using testing::HasSubstr;
using testing::Not;

TEST(Engine, TheAnswerDependsOnNoSetting) {
  for (const char* field : {"GF(32003)", "GF(2147483647)"}) {
    const Ideal ideal = katsura_ideal(8, "grevlex", field, {.proved = true, .threads = 1});
    EXPECT_EQ(count_standard_monomials(ideal.leading_ideal()), Integer(256));
    const engine::Basis exact =
        engine::reduced_basis(ideal.ring(), ideal.generators(), {.proved = true});
    EXPECT_TRUE(exact.proved);
    for (const engine::Kernels& kernels : engine::available_kernels()) {
      for (const bool proved : {false, true}) {
        const engine::Basis basis =
            engine::reduced_basis(ideal.ring(), ideal.generators(),
                                  {.threads = 3, .proved = proved, .kernels = &kernels});
        EXPECT_TRUE(basis.list == exact.list) << kernels.name;
        EXPECT_EQ(basis.proved, proved);
      }
    }
  }
}

TEST(Engine, LiftsAndProvesWhatTheCourseFinds) {
  const Ideal course = katsura_ideal(5, "grevlex", "QQ", {.algorithm = Algorithm::criteria});
  const Ideal fast = katsura_ideal(5, "grevlex", "QQ", {.algorithm = Algorithm::f4, .threads = 3});
  EXPECT_EQ(fast.basis(), course.basis());
  EXPECT_TRUE(fast.is_proved());
}

TEST(Engine, ChangesTheOrder) {
  const Ideal ideal = katsura_ideal(5, "lex", "QQ", {.proved = true, .threads = 2});
  EXPECT_TRUE(ideal.is_proved());
  EXPECT_EQ(total_degree(ideal.basis().back()), 32);
  for (const Polynomial& f : ideal.generators()) EXPECT_TRUE(ideal.contains(f));
}

// Under lex the generators are a basis but for one subtraction. Under grevlex they are far from one.
TEST(Engine, LeavesTheUsualRouteWhereAnotherIsFaster) {
  const Ring ring = make_ring("w, x, y, z, u, v", "lex", "GF(32003)");
  const Polynomials generators =
      read_polynomials(ring,
                       "w + x - (u + 2v)^24 - u^24, w - (u - 3v)^24 - v^24, "
                       "y - (5u + v)^24 - u^12 v^12, z - (u + 7v)^24 - u^5 v^19");
  const auto by = [&](std::optional<engine::Route> route) {
    return detail::within(
        2'000'000, [&] { return engine::reduced_basis(ring, generators, {.route = route}).list; });
  };
  EXPECT_FALSE(by(engine::Route::usual));
  ASSERT_TRUE(by(engine::Route::sugar));
  EXPECT_TRUE(by(std::nullopt) == by(engine::Route::sugar));
}

TEST(Engine, OvertakesTheCourseOverAnExtension) {
  const auto by = [](Algorithm algorithm) {
    return detail::within(4'000'000, [&] {
      return katsura_ideal(5, "lex", "GF(49)", {.algorithm = algorithm, .threads = 1}).basis();
    });
  };
  EXPECT_FALSE(by(Algorithm::criteria));
  ASSERT_TRUE(by(Algorithm::f4));
  EXPECT_EQ(by(Algorithm::automatic), by(Algorithm::f4));
}

TEST(Engine, WritesCertificatesThatTheCheckerAccepts) {
  for (const char* field : {"QQ", "GF(32003)"}) {
    for (const auto& [order, n] : {std::pair("grevlex", 5), std::pair("lex", 3)}) {
      const Ideal ideal = katsura_ideal(n, order, field, {.algorithm = Algorithm::f4});
      const Verdict verdict = verify_certificate(
          certify_basis(ideal.ring(), ideal.generators(), BasisKind::reduced, ideal.options()));
      EXPECT_TRUE(verdict.valid) << field << ' ' << order << ": " << verdict.reason;
    }
  }
}

TEST(Engine, TheChanceOfErrorIsSmallForEveryPrime) {
  EXPECT_EQ(engine::confirmations_needed(2), 65);
  EXPECT_EQ(engine::confirmations_needed(32003), 5);
  EXPECT_EQ(engine::confirmations_needed(2147483647), 3);
}

TEST(Engine, DoesNotCombineSparseRows) {
  const auto gains = [](std::size_t free_columns) {
    constexpr std::size_t terms = 200;
    engine::Row row{0, std::vector<std::uint32_t>(terms)};
    std::iota(row.columns.begin(), row.columns.end(), 0);
    const engine::Matrix matrix{{}, std::vector(1000, row), std::vector<engine::Id>(free_columns)};
    const engine::Rows<engine::Coefficient> ones{std::vector<engine::Coefficient>(terms, 1)};
    return engine::gains_by_chance(
        {matrix, ones, {engine::Modulus(32003), engine::available_kernels().data()}});
  };
  EXPECT_TRUE(gains(1000));
  EXPECT_FALSE(gains(10'000));
}

TEST(Engine, IsNotChosenJustBecauseANumberIsLong) {
  const Ring ring = make_ring("x, y");
  EXPECT_TRUE(detail::try_course(ring, read_polynomials(ring, "x - 10^999999"), {}, true,
                                 [](const Options&) {}));
}

TEST(Engine, AnOverflowIsAnError) {
  const Ring ring = make_ring("x, y", "lex");
  const Ideal ideal(ring, read_polynomials(ring, "x - y^2000000000; x^2"),
                    {.algorithm = Algorithm::f4});
  EXPECT_THROW((void)ideal.basis(), LimitError);
}

TEST(Engine, AProofThatNobodyAskedForCannotFailTheRun) {
  const Ring ring = make_ring("x, y");
  const Polynomials vast = read_polynomials(ring, "x^2000000000*y^2000000000 - 1");
  EXPECT_EQ(Ideal(ring, vast).basis(), vast);
}

TEST(Engine, LeavesAProofUndecidedWhereHomogenisingIsDear) {
  const Ring ring = make_ring("a, b, c, d, e, f, g");
  std::string text;
  for (const char* power : {"a^9", "b^9", "c^9", "d^9", "e^9", "f^9"})
    text += std::string("(a + b + c + d + e + f + g)*(a*b*c - g^3 + d*e - f) + ") + power + ", ";
  const Polynomials generators = read_polynomials(ring, text + "g - 1");
  const engine::Exact input = engine::to_sparse(generators);
  engine::PrimeSource primes({});
  EXPECT_FALSE(engine::prove_basis(input, input, ring.order(), primes, {}, 10).has_value());
}

TEST(Engine, SaysWhatItCannotDo) {
  const test::Sandbox sandbox;
  EXPECT_THAT(sandbox.run("groebner basis x --algorithm f4 --steps").err, HasSubstr("no steps"));
}

TEST(Engine, EveryCommandAndFormatSaysWhenAnAnswerIsProbable) {
  const test::Sandbox sandbox;
  sandbox.write("a.txt", "field: GF(32003)\n" + katsura(8));
  for (const char* command :
       {"basis", "basis --kind raw", "reduce x0^2", "member x0", "staircase", "equal --with a.txt",
        "basis --format json", "basis --format latex", "basis --format markdown",
        "basis --format singular", "basis --format macaulay2", "basis --format sympy",
        "basis --format msolve"}) {
    EXPECT_THAT(
        sandbox.run("groebner " + std::string(command) + " --seed 1 a.txt 2>&1 | grep -c probable")
            .out,
        "1\n")
        << command;
  }
  EXPECT_THAT(sandbox.output("groebner staircase a.txt --proved"), Not(HasSubstr("probable")));
}

TEST(Engine, ChecksALargeBasisAndFindsAFaultInIt) {
  const test::Sandbox sandbox;
  sandbox.write("a.txt", katsura(7));
  EXPECT_THAT(sandbox.output("groebner basis a.txt -o b.txt && groebner check b.txt | tail -n 4"),
              HasSubstr("It is minimal, and reduced"));
  const test::Outcome broken =
      sandbox.run("sed '/^order/{n;s/$/ + 1/}' b.txt | groebner check --format json");
  EXPECT_EQ(broken.status, 1);
  EXPECT_THAT(broken.out, HasSubstr(R"("guarantee": "proved")"));
}

TEST(Engine, StopsInMidMatrix) {
  const test::Sandbox sandbox;
  sandbox.write("a.txt", katsura(15));
  EXPECT_THAT(sandbox.run("groebner basis a.txt --timeout 0.5").err, HasSubstr("out of time"));
#ifndef GROEBNER_SANITIZED  // a sanitizer reserves terabytes
  EXPECT_THAT(sandbox.run("groebner basis a.txt --max-memory 48M").err, HasSubstr("out of memory"));
#endif
}

}  // namespace
}  // namespace groebner
