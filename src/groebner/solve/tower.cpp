#include "groebner/solve/tower.hpp"

#include <algorithm>
#include <bit>

#include "groebner/fields/factoring.hpp"
#include "groebner/fields/unfolding.hpp"
#include "groebner/ideal/components.hpp"
#include "groebner/ideal/dimension.hpp"
#include "groebner/ideal/eliminant.hpp"
#include "groebner/ideal/other_rings.hpp"
#include "groebner/ideal/span.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/solve/spelling.hpp"

namespace groebner::detail::solving {
namespace {

// An s for which s² times the radicand has no fraction and no square factor in the field.
Scalar tidying_factor(const Polynomial& radicand) {
  const Field& field = radicand.ring().field();
  std::vector<std::string> names = radicand.ring().variables();
  std::ranges::copy(parameters_of(field), std::back_inserter(names));
  const Ring flat = graded_ring(ground_of(field), names);
  Scalar s = common_denominator(radicand);
  for (const auto& [base, exponent] : factors_of(unfolded(s * s * radicand, flat))) {
    const Polynomial factor = unfolded(base, radicand.ring());
    for (Exponent k = 0; factor.is_constant() && k < exponent / 2; ++k)
      s /= leading_coefficient(factor);
  }
  if (field.characteristic() != 0) return s;
  Integer above = 0;
  Integer below = 1;
  const Polynomial scaled = s * s * radicand;
  for (const Term& term : scaled.terms()) {
    for (const Summand& summand : written(term.coefficient).numerator) {
      above = gcd(above, numerator(summand.coefficient));
      below = lcm(below, denominator(summand.coefficient));
    }
  }
  return s * field.element(Rational(below) / square_and_rest(above * below).first);
}

// Ferrari's method, for the minimal polynomial m = x⁴ + ax³ + bx² + cx + d. With
// h = x² + ax/2 + y/2, the difference h² − m has a degree of at most 2, and the resolvent cubic in
// y vanishes just when its discriminant does. At a root y, the difference is therefore a constant
// γ, or γ(x + β)². Modulo m, then, h or h/(x + β) has the square γ. These elements are only offers,
// which adjoin() checks.
Polynomials from_resolvent(const Ideal& maximal, const Polynomial& x) {
  const Polynomial m = monic(eliminant(maximal, x).value);
  if (total_degree(m) != 4) return {};
  const Ring& line = m.ring();
  const auto of = [&](Exponent k) {
    return Polynomial::constant(line, m.coefficient(Monomial{k}));
  };
  const auto number = [&](const Rational& q) { return line.field().element(q); };
  const Polynomial t = Polynomial::variable(line, 0);
  const Polynomial cubic = ((t - of(2)) * ((t * t) - (number(4) * of(0)))) + (of(3) * of(1) * t) -
                           (of(3) * of(3) * of(0)) - (of(1) * of(1));
  Polynomials elements;
  for (const Polynomial& factor : detail::irreducible_factors(cubic)) {
    if (total_degree(factor) > 1) continue;
    const Polynomial y = t - monic(factor);
    const Polynomial half = (t * t) + (number(Rational(1) / 2) * ((of(3) * t) + y));
    const Polynomial square = (half * half) - m;
    if (total_degree(square) == 0) {
      elements.push_back(detail::value_at(half, x));
      continue;
    }
    // Modulo m, the quotient of m by x + β is a constant times the inverse of x + β.
    const Polynomial linear =
        t + Polynomial::constant(line, monic(square).coefficient(Monomial{1}) / number(2));
    elements.push_back(
        detail::value_at(remainder(half * divide(m, {linear}).quotients[0], {m}), x));
  }
  return elements;
}

class Climb {
 public:
  Climb(const Ideal& maximal, std::size_t height)
      : ideal_(maximal), tower_{ring_of_roots(maximal.ring().field(), height), {}, {}, {}} {
    const Scalar one = maximal.ring().field().one();
    reached_.add(
        {Polynomial::constant(maximal.ring(), one), Polynomial::constant(tower_.ring, one)});
  }

  std::optional<Tower> run() && {
    const Polynomials variables = variables_of(ideal_.ring());
    const Polynomials usual = usual_elements(variables);
    const auto adjoins = [&](const Polynomial& element) { return adjoin(element); };
    const auto adjoins_resolvent = [&](const Polynomial& x) {
      return std::ranges::any_of(from_resolvent(ideal_, x), adjoins);
    };
    while (tower_.roots.size() < tower_.ring.variable_count()) {
      if (std::ranges::none_of(usual, adjoins) &&
          std::ranges::none_of(variables, adjoins_resolvent))
        return std::nullopt;
    }
    for (const Polynomial& x : variables) tower_.values.push_back(-rest_of(x, reached_).formula);
    return std::move(tower_);
  }

 private:
  static Ring ring_of_roots(const Field& field, std::size_t count) {
    std::vector<std::string> names;
    while (names.size() < count) names.push_back("√" + std::to_string(names.size()));
    return graded_ring(field, names);
  }

  static Polynomials usual_elements(const Polynomials& variables) {
    Polynomials elements = variables;
    for (const Exponent k : {2U, 4U, 8U}) {
      for (const Polynomial& x : variables) elements.push_back(power(x, k));
    }
    for (std::size_t j = 0; j < variables.size(); ++j) {
      for (std::size_t i = 0; i < j; ++i) {
        elements.push_back(variables[i] + variables[j]);
        elements.push_back(variables[i] * variables[j]);
      }
    }
    return elements;
  }

  // If its value is zero, its formula is minus that of `f`.
  [[nodiscard]] Described rest_of(const Polynomial& f, const Span& span) const {
    return span.reduced({ideal_.normal_form(f), Polynomial(tower_.ring)});
  }

  // What is reached so far, and its multiples by `element`, which is called by the next root's name.
  [[nodiscard]] Span widened(const Polynomial& element) const {
    const Polynomial name = Polynomial::variable(tower_.ring, tower_.roots.size());
    Span wider = reached_;
    for (const auto& [value, formula] : reached_.basis())
      wider.add({ideal_.normal_form(value * element), formula * name});
    return wider;
  }

  // What is reached is a subfield K. Let e lie outside K, and e² = pe + q with p and q in K. Then
  // r = 2e − p has the square p² + 4q, which is in K. The characteristic is not 2, so
  // e = (r + p)/2, and K + Kr is the field K(e), of twice the dimension. So once the tower has its
  // full height, K is the whole quotient, and every variable has a formula.
  bool adjoin(const Polynomial& element) {
    const Polynomial e = ideal_.normal_form(element);
    if (rest_of(e, reached_).value.is_zero()) return false;
    const Described square = rest_of(e * e, widened(e));
    if (!square.value.is_zero()) return false;
    const Polynomial name = Polynomial::variable(tower_.ring, tower_.roots.size());
    Polynomials values = tower_.roots;
    values.resize(tower_.ring.variable_count(), Polynomial(ideal_.ring()));
    const Polynomial p =
        composed(divide(-square.formula, {name}).quotients[0], values, ideal_.ring());
    const Polynomial root = ideal_.normal_form(e + e - p);
    const Polynomial radicand = -rest_of(root * root, reached_).formula;
    const Scalar s = tidying_factor(radicand);
    reached_ = widened(s * root);
    tower_.roots.push_back(s * root);
    tower_.radicands.push_back(s * s * radicand);
    return true;
  }

  Ideal ideal_;
  Tower tower_;
  Span reached_;
};

}  // namespace

std::optional<Tower> tower_of(const Ideal& maximal) {
  const std::size_t degree = degree_of(maximal);
  if (!std::has_single_bit(degree) || (degree > 1 && maximal.ring().field().characteristic() == 2))
    return std::nullopt;
  return Climb(maximal, static_cast<std::size_t>(std::countr_zero(degree))).run();
}

}  // namespace groebner::detail::solving
