#include "groebner/teach/slips.hpp"

#include <algorithm>

#include "groebner/order/leading_term.hpp"
#include "groebner/order/named_orders.hpp"

namespace groebner::detail::teach {

std::vector<Misunderstanding> other_orders(const Ring& ring) {
  std::vector<Misunderstanding> all;
  for (const auto named : {lex, grlex, grevlex}) {
    const Ring other(ring.field(), ring.variables(), named(ring.variable_count()));
    if (other.order() == ring.order()) continue;
    const Understanding as{other};
    all.push_back({as, Phrase("This would be right under ")
                           << other.order().name() << ", but the order is " << ring.order().name()
                           << "."});
  }
  return all;
}

std::vector<Misunderstanding> misunderstandings(const Ring& ring) {
  std::vector<Misunderstanding> all;
  const auto add = [&](Habit habit, const char* hint) {
    const Understanding as{.ring = ring, .habit = habit};
    all.push_back({as, hint});
  };
  add(Habit::product_for_lcm,
      "This uses the product of the leading monomials, in place of their least common multiple.");
  add(Habit::no_coefficients,
      "This leaves out the leading coefficients, so that the leading terms do not cancel.");
  add(Habit::sum_for_difference,
      "This adds the two multiples; the S-polynomial subtracts the second.");
  std::ranges::move(other_orders(ring), std::back_inserter(all));
  return all;
}

std::optional<Phrase> slip_between(const Polynomial& right, const Polynomial& given) {
  const Ring& ring = right.ring();
  const Polynomial difference = given - right;
  if (difference.is_zero()) return std::nullopt;
  if (given == -right) return "The sign of the whole is wrong.";
  if (difference.terms().size() > 1) {
    if (right.is_zero() || given.is_zero() || monic(right) != monic(given)) return std::nullopt;
    return Phrase("This is the right value times ")
           << formula(leading_coefficient(given) / leading_coefficient(right), ring.field()) << ".";
  }
  const Monomial& m = leading_monomial(difference);
  const Term due{right.coefficient(m), m};
  const Term written{given.coefficient(m), m};
  if (due.coefficient.is_zero())
    return Phrase("The term ") << formula(ring, written) << " should not be there.";
  Phrase words = Phrase("The term ") << formula(ring, due);
  if (written.coefficient.is_zero()) return words << " is missing.";
  if (written == -due)
    return Phrase("The term ") << formula(ring, written) << " has the wrong sign.";
  if (!m.is_one() &&
      (written.coefficient == ring.field().one() ||
       (written.coefficient == -ring.field().one() && ring.field().characteristic() == 0)))
    return words << " has lost its coefficient.";
  return words << " has become " << formula(ring, written) << ".";
}

}  // namespace groebner::detail::teach
