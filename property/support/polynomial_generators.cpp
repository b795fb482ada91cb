#include <algorithm>
#include <ostream>
#include <vector>

#include "support/dice.hpp"
#include "support/generators.hpp"

namespace groebner {

using detail::Dice;
using detail::generator;
using detail::simpler;
using detail::simpler_nonzero;

std::ostream& operator<<(std::ostream& out, const DivisionProblem& problem) {
  return out << problem.dividend << " by " << rc::toString(problem.divisors) << " in "
             << problem.dividend.ring().name();
}

namespace {

template <class Draw>
auto draw_list(Dice& dice, std::size_t min, std::size_t max, const Draw& draw) {
  std::vector<decltype(draw())> list;
  for (std::size_t left = dice.between(min, max); left > 0; --left) list.push_back(draw());
  return list;
}

DivisionProblem draw_division_problem(Dice& dice, const Ring& ring) {
  const Polynomials divisors =
      draw_list(dice, 1, 3, [&] { return dice.nonzero_polynomial(ring, {.terms = 3}); });
  Polynomial f = dice.one_in(4) ? Polynomial(ring) : dice.polynomial(ring, {.degree = 4});
  for (const Polynomial& g : divisors) {
    if (!dice.one_in(3)) f += dice.term(ring, 2) * g;
  }
  return {f, divisors};
}

std::vector<DivisionProblem> simpler_problems(const DivisionProblem& problem) {
  std::vector<DivisionProblem> problems;
  for (const Polynomial& f : simpler(problem.dividend)) problems.push_back({f, problem.divisors});
  for (const Polynomials& divisors : simpler_nonzero(problem.divisors, 1)) {
    problems.push_back({problem.dividend, divisors});
  }
  return problems;
}

}  // namespace

namespace gen {

Gen<Scalar> scalar(const Field& field) {
  return generator<Scalar>(
      "scalar",
      [=](Dice& dice) { return dice.one_in(8) ? field.zero() : dice.nonzero_scalar(field); },
      [](const Scalar& c) { return simpler(c); });
}

Gen<Scalar> nonzero_scalar(const Field& field) {
  return generator<Scalar>(
      "scalar", [=](Dice& dice) { return dice.nonzero_scalar(field); },
      [](const Scalar& c) { return simpler(c); });
}

Gen<Monomial> monomial(std::size_t variable_count, Exponent degree) {
  return generator<Monomial>(
      "monomial", [=](Dice& dice) { return dice.monomial(variable_count, degree); },
      [](const Monomial& m) { return simpler(m); });
}

Gen<Monomials> monomials(std::size_t variable_count, std::size_t min, std::size_t max,
                         Exponent degree) {
  return generator<Monomials>(
      "monomials",
      [=](Dice& dice) {
        return draw_list(dice, min, max, [&] { return dice.monomial(variable_count, degree); });
      },
      [=](const Monomials& list) { return simpler(list, min); });
}

Gen<MonomialIdeal> monomial_ideal(std::size_t variable_count) {
  const auto draw = [=](Dice& dice) {
    // A product of two draws is seldom 1, which would swallow the other generators.
    return draw_list(dice, dice.one_in(4) ? 0 : 2, 5, [&] {
      const Monomial m = dice.monomial(variable_count, 3);
      return m * dice.monomial(variable_count, 2);
    });
  };
  return rc::gen::map(generator<Monomials>("", draw, [](auto& list) { return simpler(list, 0); }),
                      [=](const Monomials& list) { return MonomialIdeal(variable_count, list); })
      .as("monomial ideal");
}

Gen<Term> term(const Ring& ring, Exponent degree) {
  return generator<Term>(
      "term", [=](Dice& dice) { return dice.term(ring, degree); },
      [](const Term& t) { return simpler(t); });
}

Gen<Polynomial> polynomial(const Ring& ring, Shape shape) {
  return generator<Polynomial>(
      "polynomial", [=](Dice& dice) { return dice.polynomial(ring, shape); },
      [](const Polynomial& f) { return simpler(f); });
}

Gen<Polynomial> nonzero_polynomial(const Ring& ring, Shape shape) {
  return generator<Polynomial>(
      "polynomial", [=](Dice& dice) { return dice.nonzero_polynomial(ring, shape); },
      [](const Polynomial& f) {
        Polynomials candidates = simpler(f);
        std::erase_if(candidates, [](const Polynomial& g) { return g.is_zero(); });
        return candidates;
      });
}

Gen<Polynomials> polynomials(const Ring& ring, std::size_t min, std::size_t max, Shape shape) {
  return generator<Polynomials>(
      "polynomials",
      [=](Dice& dice) {
        return draw_list(dice, min, max, [&] { return dice.polynomial(ring, shape); });
      },
      [=](const Polynomials& list) { return simpler(list, min); });
}

Gen<Polynomials> nonzero_polynomials(const Ring& ring, std::size_t min, std::size_t max,
                                     Shape shape) {
  return generator<Polynomials>(
      "polynomials",
      [=](Dice& dice) {
        return draw_list(dice, min, max, [&] { return dice.nonzero_polynomial(ring, shape); });
      },
      [=](const Polynomials& list) { return simpler_nonzero(list, min); });
}

Gen<Polynomials> permutation(const Polynomials& list) {
  return generator<Polynomials>(
      "permutation", [=](Dice& dice) { return dice.permutation(list); },
      [=](const Polynomials& permuted) {
        return std::vector<Polynomials>(permuted == list ? 0 : 1, list);
      });
}

Gen<DivisionProblem> division_problem(const Ring& ring) {
  return generator<DivisionProblem>(
      "division", [=](Dice& dice) { return draw_division_problem(dice, ring); }, simpler_problems);
}

Gen<DivisionProblem> division_problem() {
  return rc::gen::mapcat(ring(), [](const Ring& drawn) { return division_problem(drawn); })
      .as("division");
}

}  // namespace gen
}  // namespace groebner
