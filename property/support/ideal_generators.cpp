#include <algorithm>
#include <ostream>
#include <vector>

#include "groebner/algebra/combination.hpp"
#include "groebner/buchberger/s_criterion.hpp"
#include "groebner/order/leading_term.hpp"
#include "support/budget.hpp"
#include "support/dice.hpp"
#include "support/generators.hpp"

namespace groebner {

using detail::Dice;
using detail::generator;

std::ostream& operator<<(std::ostream& out, const KnownIdeal& ideal) {
  return out << rc::toString(ideal.generators) << " with the basis " << rc::toString(ideal.basis);
}

namespace {

bool is_cheap(const Polynomials& generators) {
  try {
    for (const Algorithm algorithm : course_algorithms) {
      groebner_basis(generators,
                     {.algorithm = algorithm, .observe = within_budget({}, Budget(3'000))});
    }
  } catch (const rc::detail::CaseResult& verdict) {  // the budget's
    return verdict.type == rc::detail::CaseResult::Type::Failure;
  } catch (const std::exception&) {  // a fault, which the property will meet and shrink
    return true;
  }
  return true;
}

// The value of `f` where the variables of `ones` are 1 and the others 0.
Polynomial value_at(const Monomial& ones, const Polynomial& f) {
  Scalar sum = f.ring().field().zero();
  for (const auto& [c, m] : f.terms()) {
    bool survives = true;
    for (std::size_t i = 0; i < m.variable_count(); ++i) survives &= m[i] == 0 || ones[i] > 0;
    if (survives) sum += c;
  }
  return Polynomial::constant(f.ring(), sum);
}

Polynomials draw_with_common_zero(Dice& dice, const Ring& ring) {
  const Monomial point = dice.monomial(ring.variable_count(), dice.one_in(2) ? 0 : 3);
  Polynomials list;
  for (const std::size_t size = dice.between(2, 3); list.size() < size;) {
    const Polynomial f = dice.nonzero_polynomial(ring, {.terms = 3});
    if (!f.is_constant()) list.push_back(f - value_at(point, f));
  }
  return list;
}

Polynomials draw_any(Dice& dice, const Ring& ring) {
  Polynomials list;
  for (std::size_t left = dice.between(1, 3); left > 0; --left) {
    list.push_back(dice.nonzero_polynomial(ring, {.terms = 3}));
  }
  return list;
}

Polynomials draw_generators(Dice& dice, const Ring& ring) {
  const bool plain = dice.one_in(4);
  for (int attempt = 0; attempt < 50; ++attempt) {
    Polynomials list = plain ? draw_any(dice, ring) : draw_with_common_zero(dice, ring);
    if (!plain && attempt < 2 && is_groebner_basis(list)) continue;
    if (is_cheap(list)) return list;
  }
  RC_DISCARD("no cheap generators were found");
}

// The element at `target` is scaled, and gains a multiple of another. This can be undone.
struct Move {
  std::size_t target;
  Scalar scale;
  std::size_t source;
  Term factor;
};

std::vector<Move> draw_moves(Dice& dice, const Ring& ring, std::size_t size) {
  std::vector<Move> moves;
  for (std::size_t left = dice.between(1, 3); left > 0; --left) {
    const std::size_t target = dice.index(size);
    const std::size_t source = size > 1 ? (target + dice.between(1, size - 1)) % size : target;
    moves.push_back({target, dice.nonzero_scalar(ring.field()), source, dice.term(ring, 1)});
  }
  return moves;
}

Polynomials after(const std::vector<Move>& moves, Polynomials list) {
  for (const auto& [target, scale, source, factor] : moves) {
    if (std::max(target, source) >= list.size()) continue;
    list[target] = scale * list[target];
    if (source != target) list[target] += factor * list[source];
  }
  std::erase_if(list, [](const Polynomial& f) { return f.is_zero(); });
  return list;
}

// All that goes into a list of generators. Shrinking acts on this, so the ideal stays known.
struct Plan {
  Monomials corners;                 // for a known ideal
  std::vector<Polynomials> factors;  // for a known ideal: factors[i][j] has the leading term xᵢ
  Polynomials start;                 // for a recombination
  std::vector<Move> moves;
};

std::vector<Plan> simpler_plans(const Plan& plan) {
  std::vector<Plan> plans;
  for (std::size_t i = 0; i < plan.moves.size(); ++i) {
    std::vector<Move>& moves = plans.emplace_back(plan).moves;
    moves.erase(moves.begin() + static_cast<std::ptrdiff_t>(i));
  }
  for (const Monomials& corners : detail::simpler(plan.corners, 1)) {
    if (std::ranges::none_of(corners, &Monomial::is_one))
      plans.emplace_back(plan).corners = corners;
  }
  for (std::size_t i = 0; i < plan.factors.size(); ++i) {
    for (std::size_t j = 0; j < plan.factors[i].size(); ++j) {
      const Polynomial x = Polynomial::variable(plan.factors[i][j].ring(), i);
      if (plan.factors[i][j] != x) plans.emplace_back(plan).factors[i][j] = x;
    }
  }
  return plans;
}

constexpr Exponent max_corner_degree = 3;

Plan draw_known_ideal(Dice& dice, const Ring& ring) {
  const std::size_t n = ring.variable_count();
  Plan plan;
  // Any one polynomial is a Gröbner basis, so a principal ideal tests little.
  const std::size_t least = n == 1 || dice.one_in(20) ? 1 : 2;
  while (MonomialIdeal(n, plan.corners).corners().size() < least) {
    plan.corners.clear();
    for (std::size_t left = dice.between(2, 4); left > 0; --left) {
      const Monomial m = dice.monomial(n, max_corner_degree - 1);
      plan.corners.push_back(m * Monomial::variable(n, dice.index(n)));
    }
  }
  for (std::size_t i = 0; i < n; ++i) {
    const Polynomial x = Polynomial::variable(ring, i);
    for (Polynomial& factor : plan.factors.emplace_back(max_corner_degree, x)) {
      Term tail = dice.term(ring, 1);
      if (!ring.order().less(tail.monomial, leading_monomial(x))) tail.monomial = Monomial::one(n);
      if (!dice.one_in(4)) factor += tail;
    }
  }
  plan.moves = draw_moves(dice, ring, MonomialIdeal(n, plan.corners).corners().size());
  return plan;
}

// Let g(α) be the product of the first αᵢ factors of each variable, so that LT(g(α)) = x^α, and
// let J be the ideal of the corners. For a corner α, both x^β g(α) and g(α + β) are multiples of
// g(α) with one leading term. By induction on it, the g(γ) with x^γ ∈ J span the ideal that the
// g(α) generate. Their leading monomials differ, so its leading ideal is J.
KnownIdeal build(const Ring& ring, const Plan& plan) {
  const MonomialIdeal leading(ring.variable_count(), plan.corners);
  Polynomials basis;
  for (const Monomial& corner : leading.corners()) {
    Polynomial& g = basis.emplace_back(Polynomial::constant(ring, ring.field().one()));
    for (std::size_t i = 0; i < ring.variable_count(); ++i) {
      for (std::size_t j = 0; j < corner[i]; ++j) g = g * plan.factors[i][j];
    }
  }
  return {basis, after(plan.moves, basis)};
}

}  // namespace

namespace gen {

Gen<Polynomials> generators(const Ring& ring) {
  return generator<Polynomials>(
      "generators", [=](Dice& dice) { return draw_generators(dice, ring); },
      [](const Polynomials& list) {
        std::vector<Polynomials> lists = detail::simpler_nonzero(list, 1);
        std::erase_if(lists, [](const Polynomials& each) { return !is_cheap(each); });
        return lists;
      });
}

Gen<Polynomial> member(const Ring& ring, const Polynomials& generators) {
  const std::size_t size = generators.size();
  return rc::gen::map(polynomials(ring, size, size, {.terms = 2, .degree = 2}),
                      [=](const Polynomials& h) { return combination(ring, h, generators); })
      .as("member");
}

Gen<Polynomials> recombination(const Polynomials& generators) {
  const auto draw = [=](Dice& dice) {
    Plan plan;
    plan.start = dice.permutation(generators);
    if (!generators.empty()) plan.moves = draw_moves(dice, generators[0].ring(), generators.size());
    return plan;
  };
  return rc::gen::map(generator<Plan>("", draw, simpler_plans),
                      [](const Plan& plan) { return after(plan.moves, plan.start); })
      .as("recombination");
}

Gen<KnownIdeal> known_ideal(const Ring& ring) {
  const auto draw = [=](Dice& dice) { return draw_known_ideal(dice, ring); };
  return rc::gen::map(generator<Plan>("", draw, simpler_plans),
                      [=](const Plan& plan) { return build(ring, plan); })
      .as("ideal");
}

}  // namespace gen
}  // namespace groebner
