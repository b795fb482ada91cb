#include "groebner/teach/topics.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "groebner/algebra/consequences.hpp"
#include "groebner/algebra/error.hpp"
#include "groebner/explain/narrate.hpp"
#include "groebner/geometry/euclid.hpp"
#include "groebner/geometry/tools.hpp"
#include "groebner/ideal/dimension.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/order/named_orders.hpp"
#include "groebner/teach/by_hand.hpp"
#include "groebner/teach/model.hpp"
#include "groebner/text/expression/place.hpp"
#include "groebner/text/print.hpp"
#include "groebner/text/read.hpp"

namespace groebner::detail::teach {
namespace {

std::vector<std::string> arguments_for(const char* command, const Polynomials& operands) {
  const Ring& ring = operands.front().ring();
  std::vector<std::string> args{command};
  for (const Polynomial& f : operands) args.push_back(to_string(f));
  args.insert(args.end(), {"--vars", join(ring.variables(), ","), "--order", ring.order().name()});
  return args;
}

Phrase under(const Ring& ring) {
  Formulas names;
  for (const std::string& name : ring.variables()) names.push_back(variable_name(name));
  return Phrase("Under ") << ring.order().name() << " with " << joined(names, " > ") << ", ";
}

Phrase both_named(const Polynomials& pair) {
  const Formulas lines = model_definitions(pair);
  return Phrase(lines[0]) << " and " << lines[1];
}

Formula dividend_line(const Polynomial& f) { return symbol("f := ") + formula(f); }

void append(Formulas& lines, const Formulas& more) {
  lines.insert(lines.end(), more.begin(), more.end());
}

Polynomials two_generators(Draw& draw, const Ring& ring, int degree) {
  Polynomials pair;
  while (pair.size() < 2) {
    const int terms = draw.between(2, 3);
    pair.push_back(draw.polynomial(ring, terms, draw.between(2, degree)));
  }
  return pair;
}

std::optional<Problem> on_orders(Draw& draw) {
  const Ring ring = draw.ring("x,y,z");
  const Polynomial f = draw.polynomial(ring, 5, 4);
  if (f.terms().size() < 4) return std::nullopt;
  Phrase point = "Each order picks its own leading term:";
  std::set<std::vector<Exponent>> leads;
  for (const auto named : {lex, grlex, grevlex}) {
    const Polynomial g = change_ring(f, Ring(ring.field(), ring.variables(), named(3)));
    leads.insert(multidegree(g));
    point << " " << formula(ring, leading_term(g)) << " under " << g.ring().order().name()
          << (named == grevlex ? "." : ",");
  }
  if (leads.size() < 3) return std::nullopt;
  Formulas sorted;
  Formulas shuffled;
  for (const Term& term : f.terms()) {
    sorted.push_back(formula(ring, term.monomial));
    shuffled.insert(shuffled.begin() + draw.between(0, static_cast<int>(shuffled.size())),
                    formula(ring, term));
  }
  Formula given = symbol("0");
  for (const Formula& term : shuffled) given = sum_of(given, term);
  if (given.plain == formula(f).plain) return std::nullopt;
  return Problem{ring,
                 under(ring) << "sort the monomials of " << symbol("f = ") + given
                             << ", and give its leading term.",
                 arguments_for("lead", {f}),
                 {dividend_line(f), joined(sorted, " > "),
                  applied("LT", symbol("f")) + " = " + formula(ring, leading_term(f))},
                 point};
}

std::optional<Problem> on_division(Draw& draw) {
  const Ring ring = draw.ring("x,y");
  const Polynomial f = draw.polynomial(ring, 3, draw.between(3, 4));
  const Polynomials pair = two_generators(draw, ring, 2);
  const Polynomials swapped{pair[1], pair[0]};
  if (f.terms().size() < 3 || pair[0].terms().size() < 2 || pair[1].terms().size() < 2)
    return std::nullopt;
  const int length = length_by_hand(f, pair).value_or(0);
  const Division division = divide(f, pair);
  if (length < 3 || length > 5 || length_by_hand(f, swapped).value_or(100) > 5 ||
      std::ranges::any_of(division.quotients, &Polynomial::is_zero) ||
      division.remainder == remainder(f, swapped))
    return std::nullopt;
  Formulas working = model_definitions(pair);
  working.push_back(dividend_line(f));
  append(working, model_division(f, pair, {0, 1}));
  append(working, model_division(f, pair, {1, 0}));
  return Problem{
      ring,
      under(ring) << "divide " << symbol("f = ") + formula(f) << " by " << both_named(pair)
                  << ". Does the remainder change if the divisors change places?",
      arguments_for("divide", both({f}, pair)), working,
      "The remainder depends on the order of the divisors, so they are no Gröbner basis."};
}

std::optional<Problem> on_s_polynomials(Draw& draw) {
  const Ring ring = draw.ring("x,y,z");
  const Polynomials pair = two_generators(draw, ring, 4);
  if (pair[0].terms().size() < 2 || pair[1].terms().size() < 2) return std::nullopt;
  const Monomial& a = leading_monomial(pair[0]);
  const Monomial& b = leading_monomial(pair[1]);
  const Polynomial s = s_polynomial(pair[0], pair[1]);
  if (are_coprime(a, b) || divides(a, b) || divides(b, a) || s.is_zero() || !are_small({s}) ||
      leading_coefficient(pair[0]) == leading_coefficient(pair[1]))
    return std::nullopt;
  Formulas working = model_definitions(pair);
  working.push_back(applied("lcm", formula(ring, a) + ", " + formula(ring, b)) + " = " +
                    formula(ring, lcm(a, b)));
  working.push_back(
      s_polynomial_line(label("f", 0), label("f", 1), s_multipliers(pair[0], pair[1]), s));
  return Problem{
      ring, under(ring) << "find the S-polynomial of " << both_named(pair) << ".",
      arguments_for("spoly", pair), working,
      "The least common multiple is less than the product, and the coefficients must cancel too."};
}

std::optional<Problem> on_buchberger(Draw& draw) {
  const Ring ring = draw.ring("x,y");
  const Polynomials pair = two_generators(draw, ring, 3);
  const auto found = run_by_hand(pair, 2);
  if (!found) return std::nullopt;
  return Problem{
      ring,
      under(ring) << "find the reduced Gröbner basis of the ideal of " << both_named(pair) << ".",
      arguments_for("basis", pair), model_run(found->run),
      "The first remainder is not the last: a new element brings new pairs."};
}

std::optional<Problem> on_membership(Draw& draw) {
  const Ring ring = draw.ring("x,y");
  const Polynomials pair = two_generators(draw, ring, 2);
  auto found = run_by_hand(pair, 1);
  if (!found) return std::nullopt;
  const bool is_member = draw.between(0, 1) == 1;
  Polynomial f = draw.polynomial(ring, 1, 1) * found->list.back();
  f += draw.polynomial(ring, 1, draw.between(0, 1)) * pair[0];
  if (!is_member) f += draw.polynomial(ring, 1, 1);
  if (f.terms().size() < 3 || remainder(f, pair).is_zero() ||
      length_by_hand(f, found->list).value_or(100) > 4 ||
      remainder(f, found->list).is_zero() != is_member)
    return std::nullopt;
  found->run.goal = Goal::raw_basis;
  Formulas working = model_run(found->run);
  working.push_back(dividend_line(f));
  std::vector<std::size_t> all(found->list.size());
  for (std::size_t i = 0; i < all.size(); ++i) all[i] = i;
  working.push_back(model_division(f, found->list, all).front());
  working.push_back(is_member ? Formula{"f in I", "f \\in I"}
                              : Formula{"f not in I", "f \\notin I"});
  return Problem{ring,
                 under(ring) << "decide whether " << symbol("f = ") + formula(f)
                             << " lies in the ideal " << symbol("I") << " of " << both_named(pair)
                             << ".",
                 arguments_for("member", both({f}, pair)), working,
                 Phrase("The generators alone leave the remainder ")
                     << formula(remainder(f, pair)) << ", which decides nothing."};
}

std::optional<Problem> on_solving(Draw& draw) {
  static const Ring ring = make_ring("x,y", "lex");
  const auto element = [](int n) { return ring.field().element(n); };
  const theory::Point planted{element(draw.between(-2, 2)), element(draw.between(1, 2))};
  Polynomials pair = two_generators(draw, ring, 2);
  for (Polynomial& f : pair) f -= Polynomial::constant(ring, theory::value_at(f, planted));
  const auto has_both = [](const Polynomial& f) {
    return degree_in(0, f) > 0 && degree_in(1, f) > 0;
  };
  if (!std::ranges::all_of(pair, has_both)) return std::nullopt;
  const auto found = run_by_hand(pair, 1);
  if (!found) return std::nullopt;
  Formulas points;
  for (int x = -6; x <= 6; ++x) {
    for (int y = -4; y <= 4; ++y) {
      if (theory::is_common_zero({element(x), element(y)}, pair))
        points.push_back(symbol("(" + std::to_string(x) + ", " + std::to_string(y) + ")"));
    }
  }
  if (points.size() < 2 || points.size() != degree_of(Ideal(ring, found->reduced)))
    return std::nullopt;
  Formulas working = model_run(found->run);
  working.push_back(model_list("solutions", points));
  return Problem{ring,
                 under(ring) << "find a Gröbner basis of " << both_named(pair)
                             << ", and from it all their common zeros.",
                 arguments_for("solve", pair), working,
                 Phrase("One element of the basis has only ")
                     << symbol("y") << ". Each of its roots is put into the others."};
}

std::optional<Problem> on_euclid(Draw& draw) {
  static const Ring ring = make_ring("x", "lex");
  const Polynomial common = draw.polynomial(ring, 3, draw.between(1, 2));
  Polynomials pair;
  for (const int degree : {3, 2}) pair.push_back(common * draw.polynomial(ring, 3, degree));
  if (common.terms().size() < 2 || pair[0].is_zero() || pair[1].is_zero()) return std::nullopt;
  Polynomials rows;
  for (const theory::Bezout& row : theory::euclid_rows(pair[0], pair[1])) rows.push_back(row.r);
  rows.pop_back();
  if (rows.size() < 4 || !are_small(rows)) return std::nullopt;
  Formulas working = model_definitions(pair);
  for (std::size_t i = 1; i < rows.size(); ++i) {
    const auto [q, r] = divide(rows[i - 1], {rows[i]});
    if (!are_small(q)) return std::nullopt;
    working.push_back(label("f", i - 1) + " = " +
                      sum_of(multiple(q[0], label("f", i)), formula(r)));
    if (!r.is_zero()) working.push_back(label("f", i + 1) + " = " + formula(r));
  }
  working.push_back(model_list("reduced", {formula(monic(rows.back()))}));
  return Problem{ring,
                 Phrase("Find the monic greatest common divisor of ")
                     << both_named(pair) << " by Euclid's algorithm.",
                 arguments_for("gcd", pair), working,
                 "The last remainder that is not zero generates the ideal of the two."};
}

}  // namespace

const std::vector<Topic>& all_topics() {
  static const std::vector<Topic> all{
      {"buchberger", "a reduced basis, where a second remainder follows the first", on_buchberger},
      {"orders", "sorting terms, on which the three orders disagree", on_orders},
      {"division", "where the order of the divisors matters", on_division},
      {"spoly", "an S-polynomial", on_s_polynomials},
      {"membership", "where division by the generators does not decide", on_membership},
      {"solving", "two equations with whole solutions", on_solving, false},
      {"gcd", "Euclid's algorithm", on_euclid, false}};
  return all;
}

std::vector<Problem> make_sheet(const Topic& topic, std::size_t count, std::uint64_t seed,
                                const std::optional<std::string>& order) {
  if (order && !topic.takes_an_order && *order != "lex")
    throw InputError(std::string("problems on ") + topic.name +
                     " are under lex; leave out --order");
  Draw draw(seed, order);
  std::vector<Problem> sheet;
  for (std::size_t tries = 0; sheet.size() < count; ++tries) {
    if (tries > 20'000 * (sheet.size() + 1))
      throw LimitError("too few problems can be done by hand under this order; choose another");
    auto problem = topic.candidate(draw);
    if (problem && std::ranges::count(sheet, problem->args, &Problem::args) == 0)
      sheet.push_back(std::move(*problem));
  }
  return sheet;
}

}  // namespace groebner::detail::teach
