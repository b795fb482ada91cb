#include "groebner/text/system/layout.hpp"

#include <algorithm>
#include <utility>

#include "groebner/text/expression/lexer.hpp"
#include "groebner/text/expression/name.hpp"
#include "groebner/text/limits.hpp"
#include "groebner/text/suggestion.hpp"

namespace groebner::detail {
namespace {

// Enough for ideal(matrix{{f, g}}). Each level reads its text again.
constexpr std::size_t deepest_list = 4;

class LayoutReader {
 public:
  LayoutReader(const Variables& declared, Notes& notes) : declared_(&declared), notes_(&notes) {}

  void read(const Place& text, Lines lines, std::size_t depth) {
    split(text, lines, *notes_, [&](const Piece& piece) { read_piece(piece, depth); });
  }

  Layout finish() && { return std::move(layout_); }

 private:
  [[nodiscard]] bool is_keyword(const Token& token,
                                std::initializer_list<std::string_view> words) const {
    return token.is(Symbol::name) && is_one_of(lower_case(token.view()), words) &&
           !declared_->contains(token.view());
  }

  // Takes `poly f =`, `f :=`, `f:`, `_[1] =` or `f(x, y) =`, which can only be labels.
  void skip_label(Lexer& tokens) const {
    Lexer ahead = tokens;
    Token name = ahead.take();
    const bool has_type = is_keyword(name, {"ideal", "poly", "list"}) && ahead.at(Symbol::name);
    if (has_type) name = ahead.take();
    if (!name.is(Symbol::name)) return;
    const bool is_call = skip_arguments(name, ahead);
    const bool is_sure = has_type || is_call || name.view().starts_with('_');
    if (!ahead.take_if(Symbol::colon) && !(is_sure && ahead.take_if(Symbol::equals))) return;
    if (is_call) note_label(name.place.through(ahead.last().place));
    tokens = ahead;
  }

  bool skip_arguments(const Token& name, Lexer& tokens) const {
    const std::string stem = lower_case(stem_of(name.view()));
    if (tokens.peek().bracket != '(' || !is_one_of(stem, {"f", "g", "h", "p", "q"}) ||
        declared_->contains(name.view())) {
      return false;
    }
    Lexer ahead = tokens;
    ahead.take();
    while (ahead.take_if(Symbol::name) && ahead.take_if(Symbol::comma)) {
    }
    if (!ahead.take_if(Symbol::close)) return false;
    tokens = ahead;
    return true;
  }

  void note_label(const Place& label) const {
    notes_->add("label", label,
                quote(label.view()) + " is read as a label; if it holds a variable, use --vars");
  }

  // Whether the tokens from here to the end of the piece are one list in brackets.
  [[nodiscard]] bool is_list(Lexer tokens, const Piece& piece, bool is_equation_likely) const {
    bool is_named = false;
    while (is_keyword(tokens.peek(), {"ideal", "matrix", "list"})) {
      tokens.take();
      is_named = true;
    }
    if (!piece.last.is(Symbol::close) || !tokens.at(Symbol::open) ||
        tokens.peek().place.begin != piece.last_open.place.begin) {
      return false;
    }
    const char bracket = piece.last_open.bracket;
    return is_named || piece.has_comma || bracket == '<' || (bracket != '(' && !is_equation_likely);
  }

  // The lexer takes `ideal(0)` for a name with an index.
  [[nodiscard]] static std::optional<Place> numbers_in_ideal(const Token& token) {
    const std::string_view opening = "ideal(";
    if (!token.is(Symbol::name) || !lower_case(token.view()).starts_with(opening)) return {};
    return token.place.part(opening.size(), token.view().size() - 1);
  }

  void read_piece(const Piece& piece, std::size_t depth) {
    if (piece.last.is(Symbol::colon)) {
      read_without_terminator(piece, depth);
      return;
    }
    Lexer tokens(piece.place);
    skip_label(tokens);
    Entry entry{{piece.place.text, tokens.peek().place.begin, piece.place.end}};
    if (Lexer ahead = tokens; ahead.take_if(Symbol::name) && ahead.take_if(Symbol::equals)) {
      entry.left_name = tokens.peek().place;
      entry.right_side = {piece.place.text, ahead.peek().place.begin, piece.place.end};
      tokens = ahead;
    }
    const bool is_variable = entry.left_name && declared_->contains(entry.left_name->view());
    std::optional<Place> inside;
    if (tokens.peek().place.end == piece.place.end) inside = numbers_in_ideal(tokens.peek());
    if (is_list(tokens, piece, is_variable)) {
      inside = Place{piece.place.text, piece.last_open.place.end, piece.last.place.begin};
    }
    if (!inside || depth == deepest_list) {
      add(entry);
      return;
    }
    if (entry.left_name && !piece.has_comma && piece.last.bracket != '<')
      note_label(*entry.left_name);
    layout_.has_list = true;
    read(*inside, Lines::run_on, depth + 1);
  }

  // Maple and msolve end a list with a colon.
  void read_without_terminator(const Piece& piece, std::size_t depth) {
    const Place before{piece.place.text, piece.place.begin, piece.last.place.begin};
    if (!before.view().ends_with(']') || depth == deepest_list) refuse_unexpected(piece.last.place);
    read(before, Lines::run_on, depth + 1);
  }

  void add(const Entry& entry) {
    if (layout_.entries.size() == max_polynomials) {
      refuse_at_limit(entry.place,
                      "more polynomials than the limit of " + std::to_string(max_polynomials),
                      "Give fewer polynomials.");
    }
    layout_.entries.push_back(entry);
  }

  const Variables* declared_;
  Notes* notes_;
  Layout layout_;
};

}  // namespace

Layout read_layout(const Place& body, Lines lines, const Variables& declared, Notes& notes) {
  LayoutReader reader(declared, notes);
  reader.read(body, lines, 0);
  return std::move(reader).finish();
}

}  // namespace groebner::detail
