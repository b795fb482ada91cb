// Follows "Adding a field" in doc/design.md, twice. The library knows nothing of these fields.
#include <gmock/gmock.h>

#include "groebner/groebner.hpp"
#include "groebner/ideal/choice.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/text/script.hpp"
#include "groebner/text/system_file.hpp"

namespace groebner {
namespace {

using detail::AnyElement;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

std::vector<detail::Summand> summands_of(const Polynomial& f) {
  std::vector<detail::Summand> sum;
  for (const auto& [c, m] : f.terms()) {
    sum.push_back({detail::as_fraction(c)});
    if (m[0] > 0) sum.back().powers = {{f.ring().variables()[0], m[0]}};
  }
  return sum;
}

// An element of K[a]/(m).
struct Algebraic {
  Polynomial value;
  Polynomial m;

  [[nodiscard]] bool is_zero() const { return value.is_zero(); }
  [[nodiscard]] detail::WrittenElement written() const { return {summands_of(value)}; }
  Algebraic& operator+=(const Algebraic& b) { return *this = {value + b.value, m}; }
  Algebraic& operator*=(const Algebraic& b) { return *this = {remainder(value * b.value, {m}), m}; }
  Algebraic& operator/=(const Algebraic& b) {
    const auto bezout = Ideal(m.ring(), {b.value, m}).cofactors(power(m, 0));
    return *this *= {bezout.value_or(Polynomials{}).at(0), m};
  }
  Algebraic operator-() const { return {-value, m}; }
  bool operator==(const Algebraic& b) const = default;
};

Field extension(const std::string& base, const std::string& relation) {
  const Ring line = make_ring("a", "lex", base);
  const Polynomial m = read_polynomial(line, relation);
  const auto scalar = [m](Polynomial f) {
    return Scalar(AnyElement::of(Algebraic{std::move(f), m}));
  };
  std::vector<Rational> coefficients(total_degree(m) + 1);
  for (const auto& [c, power] : m.terms()) coefficients[power[0]] = detail::as_fraction(c);
  return detail::make_field({
      .name = base + "[a]/(" + relation + ")",
      .latex = "K",
      .characteristic = line.field().characteristic(),
      .element =
          [=](const Rational& q) {
            return scalar(Polynomial::constant(line, line.field().element(q)));
          },
      .contains = [](const Scalar& c) { return c.get_if<Algebraic>() != nullptr; },
      .constants = {{"a", scalar(Polynomial::variable(line, 0)), coefficients}},
  });
}

// An element of QQ(t), in lowest terms and with a monic denominator.
struct Ratio {
  Polynomial top;
  Polynomial bottom;

  static Ratio of(const Polynomial& top, const Polynomial& bottom) {
    const Polynomial gcd =
        leading_coefficient(bottom) * Ideal(top.ring(), {top, bottom}).basis()[0];
    return {divide(top, {gcd}).quotients[0], divide(bottom, {gcd}).quotients[0]};
  }
  [[nodiscard]] bool is_zero() const { return top.is_zero(); }
  [[nodiscard]] detail::WrittenElement written() const {
    if (bottom.is_constant()) return {summands_of(top)};
    return {summands_of(top), summands_of(bottom)};
  }
  Ratio& operator+=(const Ratio& b) {
    return *this = of(top * b.bottom + b.top * bottom, bottom * b.bottom);
  }
  Ratio& operator*=(const Ratio& b) { return *this = of(top * b.top, bottom * b.bottom); }
  Ratio& operator/=(const Ratio& b) { return *this = of(top * b.bottom, bottom * b.top); }
  Ratio operator-() const { return {-top, bottom}; }
  bool operator==(const Ratio& b) const = default;
};

Field rational_functions() {
  const Ring line = make_ring("t");
  const auto scalar = [](const Polynomial& f) {
    return Scalar(AnyElement::of(Ratio{f, power(f, 0)}));
  };
  return detail::make_field({
      .name = "QQ(t)",
      .latex = "\\mathbb{Q}(t)",
      .characteristic = 0,
      .element = [=](const Rational& q) { return scalar(Polynomial::constant(line, Scalar(q))); },
      .contains = [](const Scalar& c) { return c.get_if<Ratio>() != nullptr; },
      .constants = {{"t", scalar(Polynomial::variable(line, 0))}},
  });
}

Ideal ideal_over(const Field& field, const std::string& generators) {
  const Ring ring(field, {"x", "y"}, lex(2));
  return {ring, read_polynomials(ring, generators)};
}

std::vector<std::string> printed_and_read_back(const Ideal& ideal) {
  std::vector<std::string> printed;
  for (const Polynomial& g : ideal.basis()) {
    printed.push_back(to_string(g));
    EXPECT_EQ(read_polynomial(ideal.ring(), printed.back()), g);
  }
  return printed;
}

TEST(NewField, OfFourElementsComputesPrintsAndReads) {
  const Field field = extension("GF(2)", "a^2 + a + 1");
  EXPECT_TRUE(field.is_finite());
  EXPECT_THAT(printed_and_read_back(ideal_over(field, "ax + y, xy + a^-1")),
              ElementsAre("x + (a + 1)*y", "y^2 + 1"));
}

TEST(NewField, OfRationalFunctionsComputesPrintsAndReads) {
  const Ideal ideal = ideal_over(rational_functions(), "(t^2 - 2)x - (t + 1)y, t y^2 = 3");
  EXPECT_THAT(printed_and_read_back(ideal), ElementsAre("x - (t + 1)/(t^2 - 2)*y", "y^2 - 3/t"));
  EXPECT_EQ(to_latex(ideal.basis()[0]), "x - \\frac{t + 1}{t^{2} - 2} y");
}

TEST(NewField, IsSolvedOverAtThePositiveRoot) {
  const Solutions found = solve(ideal_over(extension("QQ", "a^2 - 2"), "x - a, y - ax - x"));
  const std::vector<Solution> points = found.points.value_or(std::vector<Solution>{});
  ASSERT_EQ(points.size(), 1U);
  EXPECT_EQ(points[0].values[0].exact, "sqrt(2)");
  EXPECT_EQ(points[0].values[1].exact, "2 + sqrt(2)");
}

TEST(NewField, IsDeclaredInScripts) {
  const Ring four = ideal_over(extension("GF(2)", "a^2 + a + 1"), "x").ring();
  const Ring root = ideal_over(extension("QQ", "a^2 - 2"), "x").ring();
  const Ring ratios = ideal_over(rational_functions(), "x").ring();
  EXPECT_EQ(detail::singular_script(four)->ring(1),
            "ring base_ring = (2, a), (x, y), (lp);\nminpoly = a^2 + a + 1;\n");
  EXPECT_EQ(detail::singular_script(ratios)->ring(1), "ring base_ring = (0, t), (x, y), (lp);\n");
  EXPECT_THAT(detail::macaulay2_script(four)->ring(1), HasSubstr("toField(ZZ/2[a]/(a^2 + a + 1))"));
  EXPECT_THAT(detail::macaulay2_script(ratios)->ring(1), HasSubstr("frac(QQ[t])"));
  EXPECT_THAT(detail::sympy_script(root)->ring(1),
              HasSubstr("sympy.QQ.algebraic_field(sympy.sqrt(2))"));
  EXPECT_THAT(detail::sympy_script(ratios)->ring(1), HasSubstr("sympy.QQ.frac_field(t)"));
}

TEST(NewField, IsCertifiedAndTakenApart) {
  const Ideal ideal = ideal_over(extension("GF(2)", "a^2 + a + 1"), "x^2 + x + 1, y + ax");
  EXPECT_TRUE(verify_certificate(certify_basis(ideal.ring(), ideal.generators())).valid);
  EXPECT_EQ(components(ideal).value.size(), 2U);
}

TEST(NewField, IsRefusedByNameWhereItCannotGo) {
  const Ideal ideal = ideal_over(extension("GF(2)", "a^2 + a + 1"), "x + a, y");
  const Ring& ring = ideal.ring();
  const auto names_it = ThrowsMessage<InputError>(HasSubstr("GF(2)[a]/(a^2 + a + 1)"));
  EXPECT_THAT([&] { detail::sympy_script(ring); }, names_it);

  EXPECT_THAT([&] { Ring(ring.field(), {"a"}, lex(1)); }, names_it);
  EXPECT_THAT([&] { detail::msolve_file(ring, {}); }, names_it);
}

TEST(NewField, DoesNotMixWithAnother) {
  const Field ratios = rational_functions();
  const Field root = extension("QQ", "a^2 - 2");
  EXPECT_EQ(ratios, rational_functions());
  EXPECT_NE(root, extension("QQ", "a^2 - 3"));
  EXPECT_NE(ratios.one(), root.one());
  EXPECT_THROW(ratios.one() + root.one(), InputError);
  EXPECT_THROW(Field::rationals().one() * root.one(), InputError);
}

TEST(NewField, KeepsItsConstantsApartFromAddedVariables) {
  const Ideal ideal = ideal_over(rational_functions(), "x*y - t*x");
  EXPECT_EQ(saturate(ideal, read_polynomial(ideal.ring(), "x")).value,
            read_polynomials(ideal.ring(), "y - t"));
}

}  // namespace
}  // namespace groebner
