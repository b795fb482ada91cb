#include "groebner/text/expression/expression.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <utility>

#include "groebner/text/expression/beyond.hpp"
#include "groebner/text/expression/lexer.hpp"
#include "groebner/text/expression/name.hpp"
#include "groebner/text/expression/number.hpp"
#include "groebner/text/expression/pitfalls.hpp"
#include "groebner/text/expression/product.hpp"
#include "groebner/text/expression/unicode.hpp"

namespace groebner::detail {
namespace {

// What a Parser works with.
struct Workbench {
  const Field* field;
  Variables* variables;  // null in an exponent
  bool takes_fractions;  // then the variables are the first constants of the field
  const ExpressionReader::Lookup* lookup;
  Budget* budget;
  Notes* notes;
  ExpressionReader::Conditions* conditions;
};

struct RationalExponent {
  std::int64_t power = 1;
  std::int64_t root = 1;
};

// Evaluates as it parses: a tree of a large input would need more memory than its terms.
class Parser {
 public:
  Parser(Lexer& tokens, const Workbench& bench)
      : tokens_(&tokens),
        field_(bench.field),
        variables_(bench.variables),
        takes_fractions_(bench.takes_fractions),
        lookup_(bench.lookup),
        budget_(bench.budget),
        notes_(bench.notes),
        conditions_(bench.conditions) {}

  Expansion equation() {
    Sum difference;
    sum(difference, false);
    conditions_->is_inequation = tokens_->at(Symbol::differs);
    if (conditions_->is_inequation && !takes_fractions_) refuse_inequation(tokens_->peek().place);
    if (tokens_->take_if(Symbol::equals) || tokens_->take_if(Symbol::differs))
      sum(difference, true);
    if (!tokens_->at(Symbol::end)) refuse_unexpected(tokens_->peek().place);
    return std::move(difference).finish();
  }

 private:
  [[nodiscard]] std::size_t variable_count() const {
    return variables_ == nullptr || takes_fractions_ ? 0 : variables_->count();
  }

  [[nodiscard]] Product one() const {
    return {*field_, variable_count(), *budget_, conditions_->divisors};
  }
  [[nodiscard]] Place since(const Place& start) const {
    return start.through(tokens_->last().place);
  }
  [[nodiscard]] bool at_sign() const {
    return tokens_->at(Symbol::plus) || tokens_->at(Symbol::minus);
  }
  [[nodiscard]] bool at_exponent() const {
    return tokens_->at(Symbol::power) || tokens_->at(Symbol::superscript);
  }

  Token take() {
    const Token token = tokens_->take();
    budget_->earn(token.view().size());
    return token;
  }

  void sum(Sum& total, bool negated) {
    do {
      const Place start = tokens_->peek().place;
      Product summand = product();
      if (negated) summand.negate();
      budget_->work_on(since(start));
      const bool stays = depth_ == 0 || summand.is_one_term();
      for (Term& term : std::move(summand).finish()) {
        if (stays) budget_->keep(term);
        total.add(std::move(term), *budget_);
      }
    } while (at_sign());
  }

  Product product() {
    Product result = one();
    factor(result, false);
    while (true) {
      const bool divides = tokens_->at(Symbol::divide);
      if (divides || tokens_->at(Symbol::times)) {
        take();
      } else if (tokens_->peek().starts_factor()) {
        check_juxtaposition(*tokens_, *notes_);
      } else {
        return result;
      }
      const Place start = tokens_->peek().place;
      const std::size_t divisors = conditions_->divisors.size();
      factor(result, divides);
      if (!divides) continue;
      if (conditions_->divisors.size() > divisors && tokens_->peek().starts_factor())
        refuse_reach_of_division(since(start));
      note_reach_of_division(start, *tokens_, result.is_constant(), *notes_);
    }
  }

  void factor(Product& result, bool divides) {
    while (at_sign()) {
      if (take().is(Symbol::minus)) result.negate();
    }
    const Place start = tokens_->peek().place;
    const Expansion* defined = *lookup_ && tokens_->at(Symbol::name) ? (*lookup_)(start) : nullptr;
    if (tokens_->peek().has_name() && defined == nullptr) {
      powers_of_variables(result, divides);
      return;
    }
    if (tokens_->at(Symbol::number)) {
      if (tokens_->syntax().glues_monomials) check_glued_number(*tokens_);
      Scalar value = number(take().place);
      const std::int64_t n = take_root(value, start);
      result.multiply(std::move(value), divides ? -n : n, since(start));
      return;
    }
    Expansion value = defined != nullptr ? value_of_name(*defined) : compound();
    const std::int64_t n = take_root(value, start);
    if (n < 0 && !is_constant(value)) refuse_negative_exponent(since(start));
    result.multiply(std::move(value), divides ? -n : n, since(start));
  }

  // Reads any exponent, and takes the root that its denominator asks for. Gives its numerator.
  std::int64_t take_root(auto& base, const Place& start) {
    const auto [power, root] = exponent();
    if (root == 2) base = square_root(base, since(start));
    if (root > 2) throw NeedsVariable(since(start));
    return power;
  }

  void powers_of_variables(Product& result, bool divides) {
    const Token before = tokens_->last();
    const Token token = take();
    const Place name = token.place;
    if (variables_ == nullptr) refuse_exponent(name);
    const std::vector<Factor>& factors = variables_->factors_of(name, tokens_->syntax(), *notes_);
    if (tokens_->syntax().glues_monomials)
      check_glued_name(before, factors.size(), divides, *tokens_);
    const auto [n, root] = token.is(Symbol::raised_name) ? raised_exponent(name) : exponent();
    if (root > 1) throw NeedsVariable(since(name));
    if (n < 0 && factors.back().variable < variable_count()) refuse_negative_exponent(since(name));
    if (divides && factors.size() > 1 && factors.front().variable >= variable_count() &&
        constants_of(*field_)[factors.front().variable - variable_count()].is_parameter()) {
      refuse_reach_of_division(name.part(0, character_at(name.view(), 0).size));
    }
    // In a run of letters, division binds to the first and the exponent to the last.
    for (const Factor& factor : factors) {
      std::int64_t power = factor.power * (&factor == &factors.back() ? n : 1);
      if (divides && &factor == &factors.front()) power = -power;
      result.multiply_by_variable(factor.variable, power, since(name));
    }
  }

  Scalar number(const Place& place) {
    budget_->work_on(place);
    const Rational value = read_number(place, *budget_);
    if (!is_whole_number(place.view())) require_in_field(value, *field_, place);
    note_letter_e(place, *notes_);
    return field_->element(value);
  }

  Expansion value_of_name(const Expansion& value) {
    const Place name = take().place;
    if (tokens_->at(Symbol::open) && tokens_->peek().place.begin == name.end)
      refuse_applied_label(name);
    budget_->work_on(name);
    for (const Term& term : value) budget_->keep(term);
    return value;
  }

  Expansion compound() {
    if (tokens_->at(Symbol::builtin)) return call();
    if (tokens_->at(Symbol::function)) return root();
    return tokens_->at(Symbol::fraction) ? fraction() : group();
  }

  Expansion root() {
    const Token sign = take();
    if (!is_square_root(sign, tokens_->peek())) throw NeedsVariable(sign.place);
    if (tokens_->at(Symbol::open) && tokens_->peek().bracket != '<') {
      const Expansion radicand = group();
      return square_root(radicand, since(sign.place));
    }
    const bool is_negative = tokens_->take_if(Symbol::minus);
    if (!tokens_->at(Symbol::number)) throw NeedsVariable(sign.place);
    const Scalar radicand = number(take().place);
    if (sign.view() == "√" && tokens_->peek().has_name())
      notes_->add("root's reach", since(sign.place),
                  "only the number is read as under this root; brackets make it reach further");
    return as_expansion(square_root(is_negative ? -radicand : radicand, since(sign.place)));
  }

  [[nodiscard]] Expansion as_expansion(Scalar c) const {
    if (c.is_zero()) return {};
    return {{std::move(c), Monomial::one(variable_count())}};
  }

  [[nodiscard]] Scalar square_root(const Scalar& radicand, const Place& place) const {
    if (variables_ == nullptr) refuse_exponent(place);
    budget_->work_on(place);
    budget_->spend(std::uint64_t{size_of(radicand).words}
                   << constants_of(ground_of(*field_)).size());
    return square_root_of(radicand, *field_, place);
  }

  [[nodiscard]] Expansion square_root(const Expansion& radicand, const Place& place) const {
    if (!is_constant(radicand)) throw NeedsVariable(place);
    return radicand.empty() ? radicand
                            : as_expansion(square_root(radicand.front().coefficient, place));
  }

  Expansion call() {
    const Place name = take().place;
    const auto kind =
        std::ranges::find(tokens_->syntax().builtins, name.view(), &Builtin::name)->kind;
    const Token open = take();
    require_shallow(++depth_, open.place);
    Sum value;
    sum(value, false);
    const bool has_second = kind != Builtin::Kind::same && tokens_->take_if(Symbol::comma);
    Sum divisor;
    if (has_second)
      sum(kind == Builtin::Kind::quotient ? divisor : value, kind == Builtin::Kind::difference);
    --depth_;
    require_closed(open, take());
    if (!has_second || kind != Builtin::Kind::quotient) return std::move(value).finish();
    Product quotient = one();
    quotient.multiply(std::move(value).finish(), 1, since(name));
    quotient.multiply(std::move(divisor).finish(), -1, since(name));
    return std::move(quotient).finish();
  }

  Expansion group() {
    const Token open = take();
    if (!open.is(Symbol::open) || open.bracket == '<') refuse_unexpected(open.place);
    require_shallow(++depth_, open.place);
    Sum inside;
    sum(inside, false);
    --depth_;
    if (tokens_->at(Symbol::comma)) refuse_inner_comma(tokens_->peek().place);
    require_closed(open, take());
    return std::move(inside).finish();
  }

  Expansion fraction() {
    const Place start = take().place;
    Product quotient = one();
    if (const Place digits = tokens_->peek().place;
        digits.view().size() == 2 && is_whole_number(digits.view())) {  // as in \frac12
      take();
      quotient.multiply(number(digits.part(0, 1)), 1, digits);
      quotient.multiply(number(digits.part(1, 2)), -1, digits.part(1, 2));
    } else {
      for (const int power : {1, -1}) {
        const Place argument = tokens_->peek().place;
        if (tokens_->peek().bracket != '{') {
          refuse(start, "this fraction lacks its braces", R"(Write it as \frac{1}{2}.)");
        }
        Expansion value = group();
        quotient.multiply(std::move(value), power, since(argument));
      }
    }
    return std::move(quotient).finish();
  }

  RationalExponent raised_exponent(const Place& name) {
    const std::string_view raised = raised_part_of(name.view());
    Place digits = name.from(static_cast<std::size_t>(raised.data() - name.view().data()))
                       .part(0, raised.size());
    if (raised.starts_with('^'))
      digits = raised.ends_with('}') ? digits.part(2, raised.size() - 1) : digits.from(1);
    return as_exponent(read_number(digits, *budget_), digits);
  }

  // 1 if there is none.
  RationalExponent exponent() {
    if (!at_exponent()) return {};
    const Token sign = take();
    if (sign.is(Symbol::superscript))
      return as_exponent(read_number(sign.place, *budget_), sign.place);
    const Place start = tokens_->peek().place;
    // An exponent is a rational, whatever the field: in GF(7), x^7 is not x^0.
    static const Field rationals = Field::rationals();
    static const ExpressionReader::Lookup no_names;
    Parser inner(*tokens_, {&rationals, nullptr, false, &no_names, budget_, notes_, conditions_});
    inner.depth_ = depth_ + 1;
    require_shallow(inner.depth_, start);
    return inner.rational_factor();
  }

  RationalExponent rational_factor() {
    const Place start = tokens_->peek().place;
    Product value = one();
    if (start.view().size() < 10 && is_whole_number(start.view())) {
      std::int64_t small = 0;
      std::from_chars(start.view().data(), start.view().data() + start.view().size(), small);
      take();
      if (!at_exponent()) return {small};  // by far the commonest case
      const bool is_from_the_top = check_tower(*tokens_, *notes_);
      const auto [n, root] = exponent();
      if (root > 1) refuse_exponent(since(start));
      value.multiply(Scalar(Rational(small)), is_from_the_top ? n : 1, since(start));
      if (!is_from_the_top) value.multiply(Scalar(Rational(n)), 1, since(start));
    } else {
      factor(value, false);
    }
    const Expansion terms = std::move(value).finish();
    if (terms.empty()) return {0};
    return as_exponent(*terms.front().coefficient.get_if<Rational>(), since(start));
  }

  static RationalExponent as_exponent(const Rational& value, const Place& place) {
    if (abs(value) > max_exponent) refuse_large_exponent(place);
    if (denominator(value) > max_exponent || abs(numerator(value)) > max_exponent)
      refuse_exponent(place);
    return {numerator(value).convert_to<std::int64_t>(),
            denominator(value).convert_to<std::int64_t>()};
  }

  Lexer* tokens_;
  const Field* field_;
  Variables* variables_;
  bool takes_fractions_;
  const ExpressionReader::Lookup* lookup_;
  Budget* budget_;
  Notes* notes_;
  ExpressionReader::Conditions* conditions_;
  std::size_t depth_ = 0;
};

}  // namespace

ExpressionReader::ExpressionReader(const Field& field, std::vector<std::string> variables,
                                   Notes& notes)
    : field_(field), variables_(std::move(variables), field), notes_(&notes) {}

Expansion ExpressionReader::read(const Place& expression, const Syntax& syntax,
                                 const Lookup& lookup) {
  Lexer tokens(expression, syntax,
               [&](std::string_view name) { return variables_.contains(name); });
  return Parser(tokens,
                {&field_, &variables_, takes_fractions_, &lookup, &budget_, notes_, &conditions_})
      .equation();
}

void ExpressionReader::read_fractions_in(const Field& fractions) {
  field_ = fractions;
  takes_fractions_ = true;
}

}  // namespace groebner::detail
