#include "groebner/text/system/pieces.hpp"

#include <optional>
#include <vector>

#include "groebner/text/expression/lexer.hpp"
#include "groebner/text/expression/unicode.hpp"

namespace groebner::detail {
namespace {

bool is_separator(const Token& token) {
  return token.is(Symbol::comma) || token.is(Symbol::semicolon);
}

// Whether some line ends with a comma or a semicolon outside all brackets.
bool separators_end_lines(const Place& text) {
  std::ptrdiff_t depth = 0;
  for (Lexer tokens(text); !tokens.at(Symbol::end);) {
    const Token token = tokens.take();
    if (token.is(Symbol::open)) ++depth;
    if (token.is(Symbol::close)) --depth;
    const bool ends_line = tokens.peek().starts_line || tokens.at(Symbol::end);
    if (depth == 0 && is_separator(token) && ends_line) return true;
  }
  return false;
}

bool is_bare_number(const Piece& piece) {
  Lexer tokens(piece.place);
  tokens.take_if(Symbol::minus);
  return tokens.take_if(Symbol::number) && tokens.at(Symbol::end);
}

// Would a comma between these two leave something that nobody writes?
bool is_decimal_cut_in_two(const Piece& left, const Piece& right) {
  if (left.equals_signs > 0 && right.equals_signs > 0) return false;
  return is_bare_number(left) || is_bare_number(right) || left.last.view() == "0" ||
         left.equals_signs > 0 || Lexer(right.place).peek().view().starts_with('0');
}

class Splitter {
 public:
  Splitter(const Place& text, Lines lines, Notes& notes)
      : text_(text), lines_(lines), notes_(&notes), tokens_(text) {}

  void run(const std::function<void(const Piece&)>& visit) {
    std::optional<Piece> previous;
    while (true) {
      bool has_comma = false;
      while (is_separator(tokens_.peek())) has_comma = tokens_.take().is(Symbol::comma);
      if (tokens_.at(Symbol::end)) break;
      const Place separator = tokens_.last().place;
      skip_numbering();
      const Piece piece = read_piece();
      if (previous && has_comma) check_comma(*previous, separator, piece);
      if (previous && !has_comma) has_other_separators_ = true;
      visit(piece);
      previous = piece;
    }
    if (!comma_in_digits_) return;
    if (has_other_separators_) refuse_decimal_comma(*comma_in_digits_);
    notes_->add("comma", *comma_in_digits_,
                "this comma is read as separating two polynomials; a decimal needs a point");
  }

 private:
  void check_comma(const Piece& left, const Place& comma, const Piece& right) {
    if (!left.last.is(Symbol::number) || !is_between_digits(comma)) return;
    if (is_decimal_cut_in_two(left, right)) refuse_decimal_comma(comma);
    if (!comma_in_digits_) comma_in_digits_ = comma;
  }

  // Lines may be counted off as `(1) `, `1) `, `1. `, `(a) ` or `a) `, and so on in turn.
  void skip_numbering() {
    const Place rest{text_.text, tokens_.peek().place.begin, text_.end};
    const std::string n = std::to_string(numbered_lines_ + 1);
    const std::string letter =
        numbered_lines_ < 26 ? std::string{static_cast<char>('a' + numbered_lines_)} : n;
    for (const std::string& mark :
         {"(" + n + ")", n + ")", n + ".", "(" + letter + ")", letter + ")"}) {
      if (!rest.view().starts_with(mark)) continue;
      const Place after = rest.from(mark.size());
      if (!is_blank(character_at(after.view(), 0).code)) return;
      const Token next = Lexer(after).peek();
      const bool is_negative = next.is(Symbol::minus) &&
                               !is_blank(character_at(text_.text->content, next.place.end).code);
      if (next.starts_line || !(next.starts_factor() || is_negative)) return;
      notes_->add(
          "numbering", rest,
          quote(mark) + " is read as the number of its line; for a factor, write * after it");
      ++numbered_lines_;
      tokens_ = Lexer(after);
      return;
    }
  }

  Piece read_piece() {
    Piece piece{tokens_.peek().place};
    std::vector<Token> open;
    do {
      const Token token = tokens_.take();
      if (token.is(Symbol::open)) {
        if (open.empty()) piece.last_open = token;
        if (open.empty()) piece.has_comma = false;
        open.push_back(token);
        require_shallow(open.size(), token.place);
      } else if (token.is(Symbol::close) || token.is(Symbol::end)) {
        if (open.empty()) refuse_unexpected(token.place);
        require_closed(open.back(), token);
        open.pop_back();
      }
      if (open.size() == 1 && is_separator(token)) piece.has_comma = true;
      if (open.empty() && token.is(Symbol::equals)) ++piece.equals_signs;
    } while (!open.empty() || goes_on());
    piece.last = tokens_.last();
    piece.place.end = piece.last.place.end;
    return piece;
  }

  bool goes_on() {
    const Token& next = tokens_.peek();
    if (next.is(Symbol::end) || is_separator(next)) return false;
    if (!next.starts_line || lines_ == Lines::run_on || tokens_.last().is_operator()) return true;
    if (next.is(Symbol::minus) && !separators_end_) separators_end_ = separators_end_lines(text_);
    if (next.is(Symbol::plus) || (next.is(Symbol::minus) && separators_end_ == true)) {
      notes_->add("continued line", next.place,
                  "this line is read as continuing the last; to start a new polynomial, end the "
                  "last line with a comma");
      return true;
    }
    if (!next.is(Symbol::minus)) return next.is_operator() && !next.is(Symbol::fraction);
    const bool is_indented = text_.text->content[next.place.begin - 1] != '\n';
    if (lines_ != Lines::one_polynomial_each || is_indented) {
      notes_->add("new line", next.place,
                  "this line is read as a new polynomial; to continue the last, move the minus "
                  "sign to the end of the last line");
    }
    return false;
  }

  Place text_;
  Lines lines_;
  Notes* notes_;
  Lexer tokens_;
  std::optional<bool> separators_end_;  // found out only when needed
  std::optional<Place> comma_in_digits_;
  bool has_other_separators_ = false;
  std::size_t numbered_lines_ = 0;
};

}  // namespace

void split(const Place& text, Lines lines, Notes& notes,
           const std::function<void(const Piece&)>& visit) {
  Splitter(text, lines, notes).run(visit);
}

}  // namespace groebner::detail
