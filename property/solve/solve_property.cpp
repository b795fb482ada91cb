#include "groebner/solve/solve.hpp"

#include <algorithm>

#include "groebner/ideal/elimination.hpp"
#include "groebner/order/named_orders.hpp"
#include "groebner/solve/eliminant.hpp"
#include "groebner/text/read.hpp"
#include "solve/known_points.hpp"
#include "support/bases.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

Ring small_ring(const Field& field) { return sample_ring(field, grevlex(*gen::between(1, 3))); }

Rational number(const std::string& decimal) {
  static const Ring line = make_ring("x");
  return *read_polynomial(line, decimal).coefficient({0}).get_if<Rational>();
}

// A value over QQ(i) is read back from its exact form.
Scalar element_of(const Value& value, const Ring& ring) {
  return value.element
             ? *value.element
             : read_polynomial(ring, value.exact).coefficient(Monomial::one(ring.variable_count()));
}

// @checks{counting-solutions, univariate-representation}
RC_GTEST_PROP(Solve, FindsJustThePointsThatWereHidden, ()) {
  const Ring ring = small_ring(*gen::coin() ? *gen::field() : Field::rationals());
  const KnownPoints known = draw_known_points(ring);
  const Solutions solutions = solve(known.ideal);
  const std::vector<Solution> found = solutions.points.value_or(std::vector<Solution>{});
  RC_ASSERT(found.size() == known.points.size());
  std::size_t total = 0;
  for (const KnownPoint& hidden : known.points) {
    const auto is_it = [&](const Solution& solution) {
      return solution.multiplicity == hidden.multiplicity &&
             std::ranges::equal(solution.values, hidden.point, {},
                                [&](const Value& v) { return element_of(v, ring); });
    };
    RC_ASSERT(std::ranges::count_if(found, is_it) == 1);
    total += hidden.multiplicity;
  }
  cover("some point is multiple", total > found.size());
  RC_ASSERT(solutions.size.degree == total);
  RC_ASSERT(solutions.proved);
}

// @checks{nullstellensatz, radical-membership}
RC_GTEST_PROP(Solve, APowerIsInTheIdealJustIfItVanishesAtEverySolution, ()) {
  const Ring ring = small_ring(*gen::field());
  const KnownPoints known = draw_known_points(ring, 2);
  Polynomial f = *gen::polynomial(ring, {.terms = 2, .degree = 1});
  for (const KnownPoint& hidden : known.points) {
    if (*gen::coin())
      f = f * (Polynomial::variable(ring, 0) - Polynomial::constant(ring, hidden.point[0]));
  }
  const bool vanishes = std::ranges::all_of(
      known.points, [&](const KnownPoint& a) { return theory::value_at(f, a.point).is_zero(); });
  RC_ASSERT(radical_contains(known.ideal, f).value == cover("vanishes", vanishes));
  RC_ASSERT(known.ideal.contains(power(f, 3)) == vanishes);  // no point here needs a higher power
}

// @checks{seidenberg}
RC_GTEST_PROP(Solve, SquarefreeEquationsInEachVariableLeaveNoMultipleSolution, ()) {
  const Ring ring = sample_ring(Field::rationals(), grevlex(2));
  const auto constant = [&](const Scalar& c) { return Polynomial::constant(ring, c); };
  Polynomials repeated{
      power(*gen::vanishing_at(ring, {{ring.field().zero(), ring.field().zero()}}), 2)};
  Polynomials squarefree = repeated;
  for (std::size_t i = 0; i < 2; ++i) {
    const Polynomial x = Polynomial::variable(ring, i);
    squarefree.push_back(x * (x * x - constant(*gen::nonzero_scalar(ring.field()))));
    repeated.push_back(x * squarefree.back());
  }
  const Ideal reduced(ring, squarefree);
  const std::size_t distinct = solve(Ideal(ring, repeated)).points.value().size();
  RC_ASSERT(detail::degree_of(reduced) == distinct);
  RC_ASSERT(detail::solving::has_at_most(distinct, Ideal(ring, repeated)).value);
  RC_ASSERT(!detail::solving::has_at_most(distinct - 1, Ideal(ring, repeated)).value);
}

// @checks{finiteness-criterion}
RC_GTEST_PROP(Solve, IsFiniteJustIfEachVariableHasAnEquationOfItsOwn, ()) {
  const Ring ring = small_ring(*gen::field());
  const Ideal ideal(ring, (*gen::known_ideal(ring)).basis);
  const auto has_its_own = [&](const std::string& name) {
    return !eliminate(ideal, Ring(ring.field(), {name}, lex(1))).value.empty();
  };
  const bool finite = cover("finite", std::ranges::all_of(ring.variables(), has_its_own));
  RC_ASSERT(has_finitely_many_solutions(ideal) == finite);
  RC_ASSERT(solve(ideal).points.has_value() == finite);
}

// Bounds |f(b) − f(a)| for any b whose parts are within `error` times those of a.
Rational slack(const Polynomial& f, const std::vector<Gaussian>& a, const Rational& error) {
  Rational bound = 0;
  for (const auto& [c, monomial] : f.terms()) {
    Rational size = abs(*c.get_if<Rational>());
    Rational growth = 1;
    for (std::size_t i = 0; i < a.size(); ++i) {
      for (Exponent e = 0; e < monomial[i]; ++e) {
        size *= abs(a[i].real) + abs(a[i].imaginary);
        growth *= 1 + error;
      }
    }
    bound += size * (growth - 1);
  }
  return bound;
}

Gaussian complex_value(const Polynomial& f, const std::vector<Gaussian>& a) {
  Gaussian sum{0, 0};
  for (const auto& [c, monomial] : f.terms()) {
    Gaussian product{*c.get_if<Rational>(), 0};
    for (std::size_t i = 0; i < a.size(); ++i) {
      for (Exponent e = 0; e < monomial[i]; ++e) product *= a[i];
    }
    sum += product;
  }
  return sum;
}

// A power of each variable, plus lower terms: the degree is the product of the exponents.
Polynomials square_system(const Ring& ring, std::size_t& degree) {
  Polynomials system;
  for (std::size_t i = 0; i < ring.variable_count(); ++i) {
    const auto e = static_cast<Exponent>(*gen::between(1, 6 - ring.variable_count()));
    system.push_back(power(Polynomial::variable(ring, i), e) +
                     *gen::polynomial(ring, {.terms = 3, .degree = e - 1}));
    degree *= e;
  }
  return system;
}

// @checks{counting-solutions}
RC_GTEST_PROP(Solve, ThePrintedDigitsSatisfyTheEquations, ()) {
  const Ring ring = small_ring(Field::rationals());
  std::size_t degree = 1;
  const Ideal ideal(ring, square_system(ring, degree), {.seed = 1});
  const std::size_t digits = *gen::between(1, 60);
  const Rational error = number("5e-" + std::to_string(digits));
  std::size_t real = 0;
  for (const Solution& solution :
       solve(ideal, {.digits = digits}).points.value_or(std::vector<Solution>{})) {
    std::vector<Gaussian> a;
    a.reserve(solution.values.size());
    for (const Value& value : solution.values) a.push_back({number(value.re), number(value.im)});
    for (const Polynomial& f : ideal.generators()) {
      const Gaussian residual = complex_value(f, a);
      RC_ASSERT(std::max(abs(residual.real), abs(residual.imaginary)) <= slack(f, a, error));
    }
    degree -= solution.multiplicity;
    real += cover("is real", solution.real) ? 1 : 0;
  }
  RC_ASSERT(degree == 0U);
  RC_ASSERT(solve(ideal, {.real = true}).points.value_or(std::vector<Solution>{}).size() == real);
}

}  // namespace
}  // namespace groebner
