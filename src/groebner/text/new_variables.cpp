#include "groebner/text/new_variables.hpp"

#include "groebner/text/dialects/pattern.hpp"
#include "groebner/text/expression/beyond.hpp"
#include "groebner/text/expression/expression.hpp"
#include "groebner/text/expression/name.hpp"
#include "groebner/text/expression/unicode.hpp"
#include "groebner/text/stand_ins.hpp"
#include "groebner/text/suggestion.hpp"

namespace groebner::detail {
namespace {

constexpr std::size_t longest_rewriting = 4000;
constexpr std::size_t deepest_rewriting = 50;

// Takes `^(2/3)` or `^0.5`, if such a thing comes next.
std::optional<Rational> take_fractional_exponent(Lexer& tokens) try {
  if (!tokens.at(Symbol::power)) return std::nullopt;
  Lexer ahead = tokens;
  ahead.take();
  const Place start = ahead.peek().place;
  for (int depth = 0; !ahead.at(Symbol::end);) {
    const Token token = ahead.take();
    depth += static_cast<int>(token.is(Symbol::open)) - static_cast<int>(token.is(Symbol::close));
    if (depth <= 0 && token.ends_factor()) break;
  }
  Notes unheard;
  const Expansion terms = ExpressionReader(Field::rationals(), {}, unheard)
                              .read(start.through(ahead.last().place), tokens.syntax());
  if (terms.empty()) return std::nullopt;
  Rational value = as_fraction(terms.front().coefficient);
  if (denominator(value) == 1) return std::nullopt;
  tokens = ahead;
  return value;
} catch (const InputError&) {
  throw GiveUp{};
}

class Rewriter {
 public:
  Rewriter(const Definitions& definitions, StandIns& stand_ins)
      : definitions_(&definitions), stand_ins_(&stand_ins) {}

  std::string arguments(const Entries& entries, const char* option = "") {
    std::string text;
    for (const Entry& entry : entries) text += option + (" \"" + rewritten(entry) + "\"");
    if (text.size() > longest_rewriting) throw GiveUp{};
    return text;
  }

 private:
  std::string rewritten(const Entry& entry) {
    std::vector<std::string> sides;
    for (const Place& place : places_of(entry)) {
      Lexer tokens(place, *entry.syntax,
                   [&](std::string_view name) { return stand_ins_->is_known(name); });
      sides.push_back(sum(tokens));
    }
    return join(sides, " = ");
  }

  // Up to the end, or to a closing bracket.
  std::string sum(Lexer& tokens) {
    if (++depth_ > deepest_rewriting) throw GiveUp{};
    std::string text;
    std::size_t last_operand = 0;
    bool was_function = false;
    while (!tokens.at(Symbol::end) && !tokens.at(Symbol::close)) {
      if (text.size() > longest_rewriting) throw GiveUp{};
      if (const auto exponent = take_fractional_exponent(tokens)) {
        const Integer power = numerator(*exponent);
        text = text.substr(0, last_operand) +
               stand_ins_->root(text.substr(last_operand), denominator(*exponent).str()) +
               (power == 1 ? "" : "^" + (power < 0 ? "(" + power.str() + ")" : power.str()));
        was_function = true;
        continue;
      }
      const bool is_function = tokens.at(Symbol::function);
      const bool is_product =
          !text.empty() && tokens.last().ends_factor() && tokens.peek().starts_factor();
      if (is_product && (is_function || was_function)) {
        text += '*';
      } else if (!text.empty() && tokens.last().place.end < tokens.peek().place.begin) {
        text += ' ';
      }
      was_function = is_function;
      last_operand = text.size();
      text += operand(tokens);
    }
    --depth_;
    return text;
  }

  std::string operand(Lexer& tokens) {
    if (tokens.at(Symbol::function)) return function(tokens);
    const Token token = tokens.take();
    if (token.is(Symbol::open)) {
      const std::string inside = sum(tokens);
      return std::string(token.view()) + inside + std::string(tokens.take().view());
    }
    if (token.is(Symbol::other)) throw GiveUp{};
    if (!token.has_name()) return std::string(token.view());
    if (const Definition* definition = definitions_->find(token.place, tokens.syntax()))
      return "(" + rewritten(definition->value) + ")";
    if (angle_depth_ == 0) stand_ins_->keep(read_name(token.view()).shown);
    return std::string(token.view());
  }

  std::string argument(Lexer& tokens) {
    if (tokens.take_if(Symbol::open)) {
      std::string inside = sum(tokens);
      tokens.take();
      return inside;
    }
    if (!tokens.peek().starts_factor() || ++depth_ > deepest_rewriting) throw GiveUp{};
    std::string text = operand(tokens);
    // `sin 2x`
    if (is_whole_number(text) && tokens.at(Symbol::name) && angle_depth_ > 0)
      text += operand(tokens);
    --depth_;
    return text;
  }

  std::string function(Lexer& tokens) {
    const Token sign = tokens.take();
    const std::string name = lower_case(sign.view().substr(sign.view().starts_with('\\') ? 1 : 0));
    if (!is_one_of(name, {"sin", "cos", "tan"})) {
      std::string degree = is_square_root(sign, tokens.peek()) ? "2" : "3";
      if (name == "sqrt" && degree != "2") degree = argument(tokens);
      return stand_ins_->root(argument(tokens), degree);
    }
    std::string power;
    if (tokens.take_if(Symbol::power)) power = "^" + operand(tokens);
    if (tokens.at(Symbol::superscript)) power = tokens.take().view();
    ++angle_depth_;
    const Angle whole = stand_ins_->angle(argument(tokens));
    --angle_depth_;
    if (name == "tan") return "(" + whole.sine + "/" + whole.cosine + ")" + power;
    return (name == "sin" ? whole.sine : whole.cosine) + power;
  }

  const Definitions* definitions_;
  StandIns* stand_ins_;
  std::size_t depth_ = 0;
  std::size_t angle_depth_ = 0;
};

}  // namespace

std::optional<std::string> without_functions(const Cast& cast, Roles roles,
                                             const Definitions& definitions, const Ring& ring) try {
  StandIns stand_ins(ring);
  Rewriter rewriter(definitions, stand_ins);
  std::string line = rewriter.arguments(cast.first);
  const char* option = roles == Roles::two_lists ? " --with" : " --by";
  const std::string second = cast.second ? rewriter.arguments(*cast.second, option) : "";
  line += stand_ins.relations() + second;
  if (roles == Roles::two_lists) line += stand_ins.relations(option);
  return "Give each such function a variable of its own. The system is then\n " + line +
         stand_ins.ring_options() + "\n" + stand_ins.remarks();
} catch (const GiveUp& reason) {
  return reason.way_out;
}

}  // namespace groebner::detail
