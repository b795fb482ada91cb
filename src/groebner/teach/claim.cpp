#include "groebner/teach/claim.hpp"

#include <array>
#include <cctype>
#include <map>
#include <string_view>
#include <utility>

#include "groebner/algebra/error.hpp"
#include "groebner/text/expression/place.hpp"
#include "groebner/text/expression/token.hpp"
#include "groebner/text/suggestion.hpp"

namespace groebner::detail::teach {
namespace {

struct Sign {
  std::string_view spelling;
  std::optional<Link> link;  // nothing for `by`
};

// A spelling comes before those that it starts with.
constexpr auto signs = std::to_array<Sign>({{":=", Link::names},
                                            {"≔", Link::names},
                                            {"-->", Link::reduces},
                                            {"->", Link::reduces},
                                            {"−>", Link::reduces},
                                            {"–>", Link::reduces},
                                            {"→", Link::reduces},
                                            {"⟶", Link::reduces},
                                            {"\\to", Link::reduces},
                                            {"\\rightarrow", Link::reduces},
                                            {"\\longrightarrow", Link::reduces},
                                            {"=:", Link::equals},
                                            {"=", Link::equals},
                                            {">", Link::larger},
                                            {"≻", Link::larger},
                                            {"<", Link::smaller},
                                            {"≺", Link::smaller},
                                            {" reduces to ", Link::reduces},
                                            {" not in ", Link::not_in},
                                            {"∉", Link::not_in},
                                            {"\\notin", Link::not_in},
                                            {"\\not\\in", Link::not_in},
                                            {" in ", Link::in},
                                            {"∈", Link::in},
                                            {"\\in", Link::in},
                                            {" by ", std::nullopt},
                                            {" mod ", std::nullopt}});

int change_of_depth(char c) {
  if (c == '(' || c == '[' || c == '{') return 1;
  return c == ')' || c == ']' || c == '}' ? -1 : 0;
}

const Sign* sign_at(std::string_view rest) {
  for (const Sign& sign : signs) {
    if (rest.starts_with(sign.spelling)) return &sign;
  }
  return nullptr;
}

// Whether the bracket at the start is closed only at the end.
bool is_one_group(std::string_view text) {
  int depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    depth += change_of_depth(text[i]);
    if (depth <= 0) return i > 0 && i + 1 == text.size();
  }
  return false;
}

std::vector<std::string> cut_at_commas(const std::string& list) {
  std::vector<std::string> items(1);
  int depth = 0;
  for (const char c : list) {
    depth += change_of_depth(c);
    if (depth == 0 && (c == ',' || c == ';')) {
      items.emplace_back();
    } else {
      items.back() += c;
    }
  }
  for (std::string& item : items) item = stripped(item);
  std::erase(items, "");
  return items;
}

std::optional<std::string> between(const std::string& text, std::string_view open,
                                   std::string_view close) {
  if (!text.starts_with(open) || !text.ends_with(close) || text.size() < open.size() + close.size())
    return std::nullopt;
  return text.substr(open.size(), text.size() - open.size() - close.size());
}

std::optional<std::string> in_angle_brackets(const std::string& text) {
  if (auto inside = between(text, "<", ">")) return inside;
  if (auto inside = between(text, "⟨", "⟩")) return inside;
  return between(text, "\\langle", "\\rangle");
}

std::vector<Piece> chain_of(const std::string& line) {
  for (const char* weak : {">=", "<=", "≥", "≤", "\\geq", "\\leq"}) {
    if (line.find(weak) != std::string::npos && !line.starts_with('<'))
      throw InputError(std::string("say which holds: write >, < or = in place of ") + weak);
  }
  std::vector<Piece> chain{{Link::first, ""}};
  std::string* growing = &chain.back().text;
  int depth = 0;
  for (std::size_t at = 0; at < line.size();) {
    const Sign* sign = depth == 0 ? sign_at(std::string_view(line).substr(at)) : nullptr;
    if (sign == nullptr) {
      depth += change_of_depth(line[at]);
      *growing += line[at++];
      continue;
    }
    at += sign->spelling.size();
    growing = sign->link ? &chain.emplace_back(Piece{*sign->link, ""}).text
                         : &chain.back().by.emplace(1).front();
  }
  if (depth != 0) throw InputError("its brackets do not match");
  for (Piece& piece : chain) {
    piece.text = stripped(piece.text);
    if (piece.text.empty())
      throw InputError("a sign has nothing on one side; write each claim whole, on one line");
    if (piece.by && piece.link != Link::reduces)
      throw InputError("divisors belong to a reduction, as in f -> r by f1, f2");
    if (piece.by) piece.by = items_of(piece.by->front());
  }
  return chain;
}

}  // namespace

std::string stripped(const std::string& text) {
  const Text whole{"", text};
  std::string_view inside = all_of(whole).trimmed().view();
  while (inside.starts_with('$')) inside.remove_prefix(1);
  while (inside.ends_with('$')) inside.remove_suffix(1);
  return inside.size() == text.size() ? text : stripped(std::string(inside));
}

std::vector<std::string> items_of(const std::string& list) {
  const std::string whole = stripped(list);
  if (const auto inside = in_angle_brackets(whole)) return cut_at_commas(*inside);
  if (const auto inside = between(whole, "\\{", "\\}")) return cut_at_commas(*inside);
  return cut_at_commas(is_one_group(whole) ? whole.substr(1, whole.size() - 2) : whole);
}

// In `(1, 2)`, the brackets belong to the one point.
std::vector<std::string> points_in(const std::string& list) {
  if (is_one_of(lower_case(list), {"none", "∅", "\\emptyset"})) return {};
  return list.starts_with('(') ? cut_at_commas(list) : items_of(list);
}

Claim read_claim(const std::string& line) {
  using enum Claim::Kind;
  static const std::map<std::string, Claim::Kind> words{
      {"ideal", ideal},           {"basis", basis},       {"minimal", minimal},
      {"minimal basis", minimal}, {"reduced", reduced},   {"reduced basis", reduced},
      {"solutions", solutions},   {"solution", solutions}};
  const std::size_t end = line.find_first_of(":=");
  const std::string head = stripped(line.substr(0, end));
  const std::string rest = end == std::string::npos ? "" : stripped(line.substr(end + 1));
  if (head == "I" && in_angle_brackets(rest)) return {.kind = ideal, .list = items_of(rest)};
  if (head == "G" && (rest.starts_with('{') || rest.starts_with("\\{")))
    return {.kind = basis, .list = items_of(rest)};
  if (end != std::string::npos && line[end] == ':' && !rest.starts_with('=')) {
    const auto word = words.find(lower_case(head));
    if (word == words.end()) {
      throw InputError(quote(head) +
                       " is not one of ideal, basis, minimal, reduced and solutions; "
                       "headers go at the top, and remarks after #");
    }
    return {.kind = word->second,
            .list = word->second == solutions ? points_in(rest) : items_of(rest)};
  }
  Claim claim{.chain = chain_of(line)};
  if (claim.chain.size() == 1)
    throw InputError("it claims nothing: it has no =, ->, > or in; put # before a remark");
  return claim;
}

}  // namespace groebner::detail::teach
