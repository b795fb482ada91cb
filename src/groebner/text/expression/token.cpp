#include "groebner/text/expression/token.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <sstream>

#include "groebner/text/expression/unicode.hpp"
#include "groebner/text/limits.hpp"

namespace groebner::detail {
namespace {

struct Spellings {
  Meaning meaning;
  std::u32string_view signs;
  std::string_view commands = {};
};

constexpr auto spellings = std::to_array<Spellings>({
    {{Symbol::times}, U"*×·⋅∙•∗＊", "cdot times ast *"},
    {{Symbol::power}, U"^ˆ＾"},
    {{Symbol::plus}, U"+＋"},
    {{Symbol::minus}, U"-−–—‐‑‒－﹣"},
    {{Symbol::divide}, U"/÷⁄∕／", "div"},
    {{Symbol::comma}, U",，、", "land wedge"},
    {{Symbol::open, '('}, U"(（", "lparen"},
    {{Symbol::close, '('}, U")）", "rparen"},
    {{Symbol::open, '['}, U"[［", "lbrack"},
    {{Symbol::close, '['}, U"]］", "rbrack"},
    {{Symbol::open, '{'}, U"{｛", "{ lbrace"},
    {{Symbol::close, '{'}, U"}｝", "} rbrace"},
    {{Symbol::open, '<'}, U"<⟨\u2329\u3008‹", "langle"},
    {{Symbol::close, '<'}, U">⟩\u232A\u3009›", "rangle"},
    {{Symbol::equals}, U"=＝"},
    {{Symbol::differs}, U"≠", "neq ne"},
    {{Symbol::function}, U"√∛"},
    {{Symbol::colon}, U":≔", "coloneqq colon"},
    {{Symbol::semicolon}, U";；"},
    {{Symbol::ellipsis}, U"…⋯", "dots ldots cdots dotsc dotsb"},
    {{Symbol::number}, U"½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒"},
    {{Symbol::fraction}, U"", "frac dfrac tfrac cfrac nicefrac"},
    {{Symbol::blank},
     U"~&",
     ", ; : ! ( ) [ ] quad qquad left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr "
     "Biggl Biggr displaystyle textstyle nonumber notag allowbreak thinspace"},
});

struct Advice {
  std::u32string_view signs;
  std::string_view way_out;
};

constexpr auto advice = std::to_array<Advice>({
    {U"<>≤≥",
     "Only = and != can be read; 'solve' has --positive. To rank the variables, give --vars, "
     "largest first."},
    {U"≠", "Write one ≠ between two sides, and a comma before the next."},
    {U"±∓", "Choose one sign, or multiply the two polynomials to allow both."},
    {U"'’′", "A name has letters, digits and an index: write x' as x1 or x_p."},
    {U".…⋯", "Write every term out, with * for a product. A file is read with -f FILE."},
    {U"_₀₁₂₃₄₅₆₇₈₉", "An index is letters or digits, straight after its name: x_1^2, x_{12}."},
    {U"∩∪",
     "Give two ideals to 'intersect', one after the other. For I ∩ k[y, z], give I to "
     "'eliminate'."},
    {U"∞", "For I : f^∞, give I to 'saturate', and f by --by."},
    {U"≡", "Write = for a congruence, and give its prime with --field."},
    {U"|", "Give only the polynomials: no bars of a table, and no absolute values."},
    {U"⊂⊆⊃⊇", "Give only the polynomials, and the variables of their ring or space with --vars."},
    {U"!%", "A polynomial has only +, -, *, ^ and division by a number."},
    {U":",
     "A colon follows a header (vars:, field:, order:) or a label. Divide by a number with /, and "
     "give 'divide' two polynomials apart."},
    {U"=", "An equation has a polynomial on each side, and stands outside all brackets."},
    {U"\uFFFD", "A character was lost when the text was saved. Type it again, and save as UTF-8."},
});

}  // namespace

std::optional<Meaning> meaning_of_sign(char32_t sign) {
  for (const Spellings& row : spellings) {
    if (row.signs.find(sign) != std::u32string_view::npos) return row.meaning;
  }
  return std::nullopt;
}

std::optional<Meaning> meaning_of_command(std::string_view command) {
  static const auto meanings = [] {
    std::map<std::string, Meaning, std::less<>> table;
    for (const Spellings& row : spellings) {
      std::istringstream words{std::string(row.commands)};
      for (std::string word; words >> word;) table.emplace(word, row.meaning);
    }
    return table;
  }();
  const auto found = meanings.find(command);
  if (found == meanings.end()) return std::nullopt;
  return found->second;
}

void refuse_unexpected(const Place& place) {
  if (place.view().empty()) {
    refuse(place, "the polynomial stops too soon", "Add a number or a variable here.");
  }
  const char32_t first = place.view() == "\\infty" ? U'∞' : character_at(place.view(), 0).code;
  if (first < ' ' || first == 0x7F) {
    refuse(place, "there is an invisible control character here",
           "Delete it, or type the line again. Text from a terminal may hold colour codes.");
  }
  if (first == '\\' && !meaning_of_command(place.view().substr(1))) {
    refuse(place, quote(place.view()) + " is not part of a polynomial",
           R"(Of LaTeX, use \frac, \cdot, \left, \right, \mathit, indices and Greek letters.)");
  }
  const auto* found = std::ranges::find_if(advice, [&](const Advice& row) {
    return row.signs.find(place.view() == "!=" ? U'≠' : first) != std::u32string_view::npos;
  });
  refuse(place, "unexpected " + quote(place.view()),
         found != advice.end() ? std::string(found->way_out)
                               : "Remove it, or add what is missing. A polynomial looks like "
                                 "x^2*y - 1/2*z + 3, and a comment starts with #.");
}

void require_closed(const Token& open, const Token& close) {
  if (close.is(Symbol::close) && close.bracket == open.bracket) return;
  if (open.view() == "<") refuse_unexpected(open.place);
  if (close.is(Symbol::end)) {
    refuse(open.place, "the bracket " + quote(open.view()) + " is never closed",
           "Close it, or remove it.");
  }
  if (!close.is(Symbol::close) || close.view() == ">") refuse_unexpected(close.place);
  refuse(close.place, quote(close.view()) + " does not match the bracket " + quote(open.view()),
         "Close each bracket with one of its own kind.");
}

void require_shallow(std::size_t depth, const Place& place) {
  if (depth <= max_nesting) return;
  refuse_at_limit(place, "nested more deeply than the limit of " + std::to_string(max_nesting),
                  "Remove some brackets, or multiply them out.");
}

void refuse_many_polynomials(const Place& place) {
  refuse_at_limit(place, "more polynomials than the limit of " + std::to_string(max_polynomials),
                  "Give fewer polynomials.");
}

bool is_between_digits(const Place& comma) {
  return comma.begin > 0 && is_whole_number(comma.text->content.substr(comma.begin - 1, 1)) &&
         is_digit(character_at(comma.text->content, comma.end).code);
}

void refuse_decimal_comma(const Place& comma) {
  refuse(comma, "this looks like a decimal comma",
         "Write decimals with a point (0.5), and large numbers without commas. "
         "If it separates two polynomials, put a space after it.");
}

}  // namespace groebner::detail
