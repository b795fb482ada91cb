#include "groebner/teach/names.hpp"

#include <algorithm>
#include <regex>
#include <utility>
#include <vector>

#include "groebner/division/division.hpp"
#include "groebner/fields/adjoin.hpp"
#include "groebner/fields/unfolding.hpp"
#include "groebner/geometry/euclid.hpp"
#include "groebner/geometry/operations.hpp"
#include "groebner/geometry/tools.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/order/named_orders.hpp"
#include "groebner/teach/claim.hpp"
#include "groebner/text/expression/beyond.hpp"
#include "groebner/text/expression/expression.hpp"
#include "groebner/text/expression/lexer.hpp"
#include "groebner/text/expression/name.hpp"
#include "groebner/text/print.hpp"
#include "groebner/text/suggestion.hpp"

namespace groebner::detail::teach {
namespace {

constexpr std::size_t max_call_nesting = 4;

std::string key_of_typed(std::string_view name) { return key_of(read_name(name).plain); }

Polynomial sum_of_terms(const Expansion& terms, const Ring& ring) {
  Polynomial f(ring);
  for (const Term& term : terms) f += term;
  return f;
}

// The definition of S divides by leading terms, and so do those who follow it.
Polynomial with_letters_put_in(const Text& text, const std::vector<std::string>& letters,
                               const Polynomials& values, const Ring& ring) {
  const Ring formal(ring.field(), letters, lex(letters.size()));
  Notes unheard;
  try {
    ExpressionReader reader(ring.field(), letters, unheard);
    return composed(sum_of_terms(reader.read(all_of(text)), formal), values, ring);
  } catch (const NeedsFractions&) {  // NOLINT(bugprone-empty-catch): read again below
  }
  ExpressionReader reader(ring.field(), letters, unheard);
  reader.read_fractions_in(with_parameters(ring.field(), letters));
  const Expansion terms = reader.read(all_of(text));
  if (reader.conditions().is_inequation) throw InputError("an inequation can't be marked");
  if (terms.empty()) return Polynomial(ring);
  const WrittenElement fraction = written(terms.front().coefficient);
  Polynomial above = composed(polynomial_of(fraction.numerator, formal), values, ring);
  if (fraction.denominator.empty()) return above;
  const Polynomial below = composed(polynomial_of(fraction.denominator, formal), values, ring);
  if (below.is_zero()) throw InputError("it divides by zero");
  Division division = divide(above, {below});
  if (!division.remainder.is_zero())
    throw InputError(quote(text.content) + " is no polynomial: a division in it is not exact");
  return std::move(division.quotients.front());
}

Polynomial s_as_understood(const Polynomial& f, const Polynomial& g, const Understanding& as) {
  auto [u, v] = s_multipliers(f, g, as.convention);
  if (as.habit == Habit::product_for_lcm) {
    u.monomial = leading_monomial(g);
    v.monomial = leading_monomial(f);
  }
  if (as.habit == Habit::no_coefficients) u.coefficient = v.coefficient = as.ring.field().one();
  return as.habit == Habit::sum_for_difference ? u * f + v * g : u * f - v * g;
}

Polynomial common_divisor_of(const Polynomial& f, const Polynomial& g) {
  const Ring& ring = f.ring();
  if (f.terms().size() == 1 && g.terms().size() == 1)
    return {ring, {ring.field().one(), gcd(leading_monomial(f), leading_monomial(g))}};
  if (ring.variable_count() == 1) return theory::euclid(f, g).r;
  return monic(exact_quotient(
      f * g, course_reduced_basis(theory::ideal_intersection(ring, {f}, {g})).front()));
}

Polynomial lcm_as_understood(const Polynomial& f, const Polynomial& g, const Understanding& as) {
  return monic(as.habit == Habit::product_for_lcm ? f * g
                                                  : exact_quotient(f * g, common_divisor_of(f, g)));
}

}  // namespace

struct Names::Call {
  std::string function;  // in small letters
  std::vector<std::string> arguments;
  std::size_t begin;
  std::size_t end;
};

std::string in_one_line(const std::string& message) {
  const std::size_t end = message.find('\n');
  const std::size_t place = message.substr(0, end).find(", column ");
  if (end == std::string::npos || place == std::string::npos) return message.substr(0, end);
  const std::size_t cause = message.find(": ", place) + 2;
  const std::string way_out = message.substr(message.rfind('\n') + 1);
  const bool names_an_option = way_out.find(" --") != std::string::npos;
  return message.substr(cause, end - cause) + "." + (names_an_option ? "" : " " + way_out);
}

bool Names::is_letter_of_ring(const std::string& name) const {
  return Variables(ring_.variables(), ring_.field()).contains(name);
}

bool Names::can_name(const std::string& text) const {
  const bool is_call = text.ends_with(')');  // to the reader, LT(2) is a name with an index
  if (end_of_name(text, 0) != text.size() || is_call || is_letter_of_ring(text)) return false;
  const std::vector<std::string> letters = letters_of(read_name(text).plain);
  return std::ranges::any_of(letters, [&](const std::string& letter) {
    const bool is_known = has(letter) && letters.size() > 1;
    return !is_known && !is_letter_of_ring(letter) &&
           !is_letter_of_ring(std::string(stem_of(letter)));
  });
}

Polynomials Names::values_of(const std::vector<std::string>& list, const Understanding& as) const {
  Polynomials values;
  for (const std::string& text : list) values.push_back(value_of(text, as));
  return values;
}

bool Names::has(const std::string& name) const { return by_key_.contains(key_of_typed(name)); }

void Names::define(const std::string& name, const Polynomial& value) {
  by_key_.insert_or_assign(key_of_typed(name), Named{read_name(name).shown, value});
}

std::optional<Names::Call> Names::first_call_in(const std::string& text) {
  const Text whole{"", text};
  for (Lexer tokens(all_of(whole)); !tokens.at(Symbol::end);) {
    const Token name = tokens.take();
    if (!name.is(Symbol::name) || !tokens.at(Symbol::open)) continue;
    const std::string function = lower_case(read_name(name.view()).plain);
    if (!is_one_of(function, {"lt", "lm", "lc", "s", "lcm", "gcd"})) continue;
    const Token open = tokens.take();
    for (int depth = 1; depth > 0;) {
      const Token token = tokens.take();
      if (token.is(Symbol::end)) throw InputError("its brackets do not match");
      depth += int{token.is(Symbol::open)} - int{token.is(Symbol::close)};
    }
    const Place close = tokens.last().place;
    Call call{function,
              items_of("(" + text.substr(open.place.end, close.begin - open.place.end) + ")"),
              name.place.begin, close.end};
    const std::size_t wanted = is_one_of(function, {"s", "lcm", "gcd"}) ? 2 : 1;
    if (call.arguments.size() == wanted) return call;
    if (name.view() == "s") continue;  // a product
    throw InputError(quote(name.view()) + " takes " +
                     (wanted == 1 ? "one polynomial" : "two polynomials"));
  }
  return std::nullopt;
}

std::string Names::identity_of(const Call& call, std::size_t depth) const {
  std::string identity = call.function;
  for (const std::string& argument : call.arguments)
    identity += "," + to_string(value_of(argument, {ring_}, depth + 1));
  return identity;
}

void Names::keep_own_value(const std::string& text, const Polynomial& value) {
  const auto call = first_call_in(text);
  if (call && call->begin == 0 && call->end == text.size())
    own_values_.insert_or_assign(identity_of(*call, 0), value);
}

Polynomial Names::value_of(const Call& call, const Understanding& as, std::size_t depth) const {
  if (depth == max_call_nesting) throw InputError("too many calls stand inside one another");
  if (as.takes_own_values) {
    if (const auto own = own_values_.find(identity_of(call, depth)); own != own_values_.end())
      return change_ring(own->second, as.ring);
  }
  Polynomials given;
  for (const std::string& argument : call.arguments) {
    if (given.emplace_back(value_of(argument, as, depth + 1)).is_zero())
      throw InputError(quote(argument) + " is zero, and has no leading term");
  }
  if (call.function == "s") return s_as_understood(given[0], given[1], as);
  if (call.function == "lcm") return lcm_as_understood(given[0], given[1], as);
  if (call.function == "gcd") return common_divisor_of(given[0], given[1]);
  if (call.function == "lc") return Polynomial::constant(as.ring, leading_coefficient(given[0]));
  const Polynomial term(as.ring, leading_term(given[0]));
  return call.function == "lm" ? monic(term) : term;
}

// Only these are letters to the reader, which would take an unknown `f7` for a power of `f`.
std::map<std::string, Names::Named> Names::names_in(const std::string& text) const {
  std::map<std::string, Named> found;
  const Text whole{"", text};
  for (Lexer tokens(all_of(whole)); !tokens.at(Symbol::end);) {
    const Token token = tokens.take();
    if (!token.has_name() || is_letter_of_ring(read_name(token.view()).plain)) continue;
    const std::string plain = read_name(token.view()).plain;
    if (token.view().starts_with("S(")) throw InputError("write an S-polynomial as S(f1, f2)");
    for (const std::string& letter : has(plain) ? std::vector{plain} : letters_of(plain)) {
      if (const auto named = by_key_.find(key_of(letter)); named != by_key_.end()) {
        found.insert(*named);
      } else if (can_name(letter) && (letter == plain || has(std::string(stem_of(letter))))) {
        throw InputError(quote(letter) + " is no variable, and no line above defines it");
      }
    }
  }
  return found;
}

Polynomial Names::value_of(const std::string& text, const Understanding& as,
                           std::size_t depth) const try {
  std::vector<std::string> letters = ring_.variables();
  Polynomials values = variables_of(as.ring);
  Text plain{"", text};
  std::string without_calls = text;
  // Each call gives way to a letter that no student uses.
  while (const auto call = first_call_in(plain.content)) {
    values.push_back(value_of(*call, as, depth));
    letters.push_back("Ж" + std::to_string(values.size()));
    const std::string letter = " (" + letters.back() + ") ";
    plain.content.replace(call->begin, call->end - call->begin, letter);
    without_calls.replace(call->begin, call->end - call->begin, std::string(letter.size(), ' '));
  }
  for (const auto& [key, named] : names_in(without_calls)) {
    letters.push_back(named.name);
    values.push_back(change_ring(named.value, as.ring));
  }
  return with_letters_put_in(plain, letters, values, as.ring);
} catch (const InputError& error) {
  static const std::regex stand_in(R"( ?\(?Ж[0-9]+\)? ?)");
  throw InputError(std::regex_replace(in_one_line(error.what()), stand_in, "(…)"));
}

}  // namespace groebner::detail::teach
