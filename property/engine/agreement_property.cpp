// The course is the engine's oracle.
#include "groebner/algebra/stop.hpp"
#include "groebner/engine/engine.hpp"
#include "groebner/engine/f4/pairs.hpp"
#include "groebner/engine/f4/shortfall.hpp"
#include "groebner/fields/unfolding.hpp"
#include "groebner/groebner.hpp"
#include "groebner/ideal/choice.hpp"
#include "groebner/ideal/constants.hpp"
#include "groebner/ideal/other_rings.hpp"
#include "groebner/text/notation.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

namespace engine = detail::engine;

Field engine_field() {
  const int p = *rc::gen::element(0, 0, 0, 2, 3, 7, 32003, 65537, 2147483647);
  return p == 0 ? Field::rationals() : Field::prime(p);
}

engine::Settings any_settings() {
  const auto& kernels = engine::available_kernels();
  return {.threads = static_cast<unsigned>(*gen::between(1, 3)),
          .proved = *gen::coin(),
          .seed = *gen::index(1000),
          .kernels = &kernels[*gen::index(kernels.size())],
          .always_by_chance = *gen::coin(),
          .route = *gen::coin() ? std::optional(static_cast<engine::Route>(*gen::index(3)))
                                : std::nullopt};
}

Polynomials by_course(const Polynomials& generators) {
  return reduced_basis(buchberger_criteria(generators, within_budget()), within_budget());
}

Polynomials unpacked(const Ring& ring, const engine::Basis& basis) {
  return std::visit([&](const auto& list) { return engine::to_polynomials(ring, list); },
                    basis.list);
}

// @checks{f4, homogenisation, lifting}
RC_GTEST_PROP(Engine, AgreesWithTheCourse, ()) {
  const bool is_wide = cover("a wide prime", *gen::index(5) == 0);
  const Ring ring = *gen::ring(is_wide ? Field::prime((Integer(1) << 89U) - 1) : engine_field());
  Polynomials generators = *gen::generators(ring);
  if (*gen::coin()) generators.push_back(*gen::polynomial(ring));
  const Polynomials expected = by_course(generators);
  const engine::Settings settings = any_settings();
  const engine::Basis basis = engine::reduced_basis(ring, generators, settings);
  cover("over QQ", ring.field().characteristic() == 0);
  cover("a graded order", engine::is_graded(ring.order()));
  RC_ASSERT(unpacked(ring, basis) == expected);
  RC_ASSERT(cover("proved", basis.proved) || !settings.proved);
}

// @checks{derived-basis}
RC_GTEST_PROP(Engine, DerivesEachLineFromEarlierOnes, ()) {
  const Ring ring = *gen::ring(engine_field());
  Polynomials generators = *gen::generators(ring);
  if (*gen::coin()) generators.push_back(*gen::polynomial(ring));
  const Polynomials expected = by_course(generators);
  engine::Settings settings = any_settings();
  if (cover("unlucky primes first", *gen::coin())) settings.first_primes = {2, 3, 5};
  const detail::Derivation run = engine::derivation(ring, generators, settings);
  RC_ASSERT(run.list() == expected);
  for (std::size_t i = generators.size(); i < run.entries().size(); ++i) {
    Polynomial sum(ring);
    for (const auto& [entry, cofactor] : run.entries()[i].recipe) {
      RC_ASSERT(entry < i);
      sum += cofactor * run.entries()[entry].polynomial;
    }
    RC_ASSERT(sum == run.entries()[i].polynomial);
  }
}

// @checks{constants-as-variables}
RC_GTEST_PROP(Engine, AgreesOverParametersAndExtensions, ()) {
  const Ring ring =
      make_ring("x, y", *gen::coin() ? "lex" : "grevlex",
                *rc::gen::element<std::string>("QQ(i)", "QQ(sqrt(2), sqrt(3))", "GF(9)", "QQ(a)",
                                               "GF(7)(a, b)", "GF(4)(b)"));
  const Polynomials generators = *gen::generators(ring);
  const Polynomials expected = by_course(generators);
  const auto found = detail::within(5'000'000, [&] {
    return detail::basis_by_unfolding(ring, generators, {.seed = 1, .threads = 1});
  });
  RC_PRE(found.has_value());
  RC_ASSERT(found == expected);
}

// What it divides by must be all that can go wrong, so the values put in are small ones.
// @checks{generic-basis}
RC_GTEST_PROP(Engine, PlansAtAPointAndSaysWhereThatHolds, ()) {
  const std::string ground = *gen::coin() ? "QQ" : "GF(32003)";
  const std::string order = *gen::coin() ? "lex" : "grevlex";
  const Ring ring = make_ring("x, y", order, ground + "(a)");
  const Polynomials generators = *gen::generators(ring);
  const Polynomials expected = by_course(generators);
  std::vector<Scalar> assumed;
  const Ideal ideal(ring, generators,
                    {.algorithm = Algorithm::f4,
                     .proved = true,
                     .seed = *gen::index(1000),
                     .assume = [&](const Scalar& c) { assumed.push_back(c); }});
  RC_ASSERT(ideal.basis() == expected);

  const Ring plain = make_ring("x, y", order, ground);
  const Ring flat = make_ring("x, y, a", "lex", ground);
  const Polynomials values{
      Polynomial::variable(plain, 0), Polynomial::variable(plain, 1),
      Polynomial::constant(plain, plain.field().element(static_cast<int>(*gen::index(3)) - 1))};
  const auto put_in = [&](const Polynomial& f) {
    return detail::composed(detail::unfolded(f, flat), values, plain);
  };
  const auto vanishes = [&](const Scalar& c) {
    return put_in(Polynomial::constant(ring, c)).is_zero();
  };
  if (cover("the value is ruled out", std::ranges::any_of(assumed, vanishes))) return;
  Polynomials given;
  std::ranges::transform(generators, std::back_inserter(given), put_in);
  Polynomials answer;
  for (const Polynomial& g : expected) answer.push_back(monic(put_in(g)));
  RC_ASSERT(by_course(given) == answer);
}

// The count of one order is compared with the leading monomials of another.
// @checks{hilbert-driven}
RC_GTEST_PROP(Engine, KnowsHowManyLeadingMonomialsADegreeBrings, ()) {
  const Ring ring = *gen::ring(engine_field());
  const Ring graded(ring.field(), ring.variables(), grevlex(ring.variable_count()));
  Polynomials forms;
  Polynomials moved;
  for (const Polynomial& f : *gen::generators(ring)) {
    Polynomial& top = forms.emplace_back(ring);
    for (const Term& term : f.terms()) {
      if (term.monomial.degree() == total_degree(f)) top += term;
    }
    moved.push_back(change_ring(top, graded));
  }
  engine::Shortfall shortfall(engine::hilbert_numerator(leading_ideal(graded, by_course(moved))));
  Monomials leads = leading_ideal(ring, by_course(forms)).corners();
  std::ranges::stable_sort(leads, {}, &Monomial::degree);
  for (Monomials earlier; const Monomial& lead : leads) {
    const auto in_degree = [&](const Monomials& list) {
      return std::ranges::count(list, lead.degree(), &Monomial::degree);
    };
    cover("several are missing", in_degree(leads) > in_degree(earlier) + 1);
    RC_ASSERT(
        std::cmp_equal(shortfall.in_degree(lead.degree()), in_degree(leads) - in_degree(earlier)));
    shortfall.add(lead, engine::colon(earlier, lead).corners());
    earlier.push_back(lead);
  }
  RC_ASSERT(shortfall.in_degree(*gen::index(12)) == 0U);
}

// @checks{fglm}
RC_GTEST_PROP(Engine, AgreesOnFinitelyManySolutions, ()) {
  const Ring ring = *gen::ring(engine_field());
  Polynomials generators;
  for (std::size_t i = 0; i < ring.variable_count(); ++i) {
    generators.push_back(power(Polynomial::variable(ring, i), 2) +
                         *gen::polynomial(ring, {.terms = 3, .degree = 1}));
  }
  const Polynomials expected = by_course(generators);
  cover("changes the order", !engine::is_graded(ring.order()) && !is_groebner_basis(generators));
  RC_ASSERT(unpacked(ring, engine::reduced_basis(ring, generators, any_settings())) == expected);
}

// Replacing every variable by its k-th power keeps the order, and so takes basis to basis.
Polynomials stretched(const Polynomials& list, Exponent k) {
  Polynomials result;
  for (const Polynomial& f : list) {
    Polynomial& g = result.emplace_back(f.ring());
    for (const auto& [coefficient, monomial] : f.terms()) {
      std::vector<Exponent> exponents = monomial.exponents();
      for (Exponent& e : exponents) e *= k;
      g += Term{coefficient, Monomial(exponents)};
    }
  }
  return result;
}

// @checks{f4}
RC_GTEST_PROP(Engine, WidensForHugeExponents, ()) {
  const Ring ring = *gen::ring(engine_field());
  const Polynomials generators = *gen::generators(ring);
  const Exponent k = *rc::gen::element<Exponent>(40, 11'000, 1'000'000);
  RC_PRE(engine::is_graded(ring.order()) || k > 10'000);  // else a large but sparse FGLM
  const Polynomials expected = stretched(by_course(generators), k);
  RC_ASSERT(unpacked(ring, engine::reduced_basis(ring, stretched(generators, k), any_settings())) ==
            expected);
}

// @checks{f4}
RC_GTEST_PROP(Engine, SpreadsManyVariablesOverSeveralWords, ()) {
  const Ring ring = *gen::ring(engine_field());
  std::vector<std::string> names;
  for (const std::string& name : ring.variables()) {
    for (std::size_t gap = *gen::index(25); gap > 0; --gap)
      names.push_back(name + std::to_string(gap));
    names.push_back(name);
  }
  const Ring wide(ring.field(), names, *gen::coin() ? grevlex(names.size()) : lex(names.size()));
  Polynomials generators;
  for (const Polynomial& f : *gen::generators(ring)) generators.push_back(change_ring(f, wide));
  const Polynomials expected = by_course(generators);
  RC_ASSERT(unpacked(wide, engine::reduced_basis(wide, generators, any_settings())) == expected);
}

// @checks{symbolic-preprocessing}
RC_GTEST_PROP(Engine, AppliesTheSCriterionAsTheCourseDoes, ()) {
  const Ring ring = *gen::ring(engine_field());
  Polynomials list = *gen::generators(ring);
  if (*gen::coin()) list = buchberger_criteria(list, within_budget());
  if (*gen::coin()) list.push_back(*gen::polynomial(ring));
  list = *gen::permutation(list);
  const bool is_basis = cover("is a basis", !first_failing_pair(list, within_budget()));
  const auto [failing, proved] =
      detail::any_failing_pair(ring, list, {.algorithm = Algorithm::f4, .proved = true, .seed = 1});
  RC_ASSERT(proved);
  RC_ASSERT(failing.has_value() != is_basis);
  if (failing) RC_ASSERT(!failing->remainder.is_zero());
}

// @checks{f4}
RC_GTEST_PROP(Engine, AnswersThroughIdealAsTheCourseDoes, ()) {
  const Ring ring = *gen::ring(engine_field());
  const Polynomials generators = *gen::generators(ring);
  const Ideal course(ring, generators, {.observe = within_budget()});
  const Polynomials& expected = course.basis();
  const Options f4{.algorithm = Algorithm::f4, .seed = 1};
  const Ideal fast(ring, generators, f4);
  const detail::Notation plain{.variables = ring.variables()};
  RC_ASSERT(detail::spelled_basis(fast, plain) == detail::spell_all(expected, plain));
  RC_ASSERT(fast.leading_ideal() == course.leading_ideal());
  RC_ASSERT(fast == course);
  RC_ASSERT(fast == Ideal(ring, expected, f4));
  RC_ASSERT(Ideal(ring, generators, {.seed = 1}) == course);
}

}  // namespace
}  // namespace groebner
