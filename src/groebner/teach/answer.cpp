#include "groebner/teach/answer.hpp"

#include <algorithm>

#include "groebner/algebra/error.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/teach/claim.hpp"
#include "groebner/teach/lists.hpp"
#include "groebner/teach/typed_answer.hpp"
#include "groebner/teach/values.hpp"
#include "groebner/text/expression/place.hpp"

namespace groebner::detail::teach {
namespace {

using Tuples = std::vector<Polynomials>;  // a polynomial alone is a tuple of one

constexpr std::size_t max_answer_bytes = 10'000;

Tuples read_tuples(const std::vector<Words>& tuples, const Ring& ring) {
  Words values;
  for (const Words& tuple : tuples) values.insert(values.end(), tuple.begin(), tuple.end());
  const Polynomials read = read_together(ring, values);
  Tuples grouped;
  for (auto next = read.begin(); const Words& tuple : tuples) {
    grouped.emplace_back(next, next + std::ssize(tuple));
    next += std::ssize(tuple);
  }
  return grouped;
}

Formula as_tuple(const Polynomials& tuple) {
  Formulas parts;
  for (const Polynomial& f : tuple) parts.push_back(formula(f));
  return tuple.size() == 1 ? parts.front() : symbol("(") + joined(parts, ", ") + ")";
}

Finding as_list(const Tuples& right, const Tuples& given) {
  if (right.size() == 1 && given.size() != 1) return wrong("Give one value.");
  if (given.size() != right.size())
    return wrong(given.size() < right.size() ? "The list is too short." : "The list is too long.");
  const auto [due, found] = std::ranges::mismatch(right, given);
  if (due == right.end()) return {};
  if (std::ranges::is_permutation(right, given))
    return wrong("These are the right ones, in another order.");
  Phrase hint = Phrase(as_tuple(*found)) << " is wrong.";
  if (!due->front().is_constant() && *found == Polynomials{-due->front()})
    hint << " Look at its sign.";
  return wrong(hint);
}

Finding as_set(const Tuples& right, const Tuples& given, Polynomials (*in_form)(Polynomials)) {
  const auto lacks = [&](const Tuples& list, const Polynomials& tuple) {
    return std::ranges::find(list, in_form(tuple), in_form) == list.end();
  };
  for (const Polynomials& tuple : given) {
    if (lacks(right, tuple)) return wrong(Phrase(as_tuple(tuple)) << " does not belong.");
  }
  const bool is_short =
      std::ranges::any_of(right, [&](const auto& due) { return lacks(given, due); });
  return is_short ? wrong("Something is missing.") : Finding{};
}

Polynomials as_it_is(Polynomials tuple) { return tuple; }

Polynomials made_monic(Polynomials tuple) {
  if (!tuple.front().is_zero()) tuple.front() = monic(tuple.front());
  return tuple;
}

Finding as_generators(const Tuples& right, const Tuples& given, const Ring& ring, bool as_basis) {
  const auto generated = [&](const Tuples& list) {
    Polynomials generators;
    for (const Polynomials& tuple : list) generators.push_back(tuple.front());
    return Ideal(ring, std::move(generators));
  };
  const Ideal due = generated(right);
  const Ideal found = generated(given);
  if (const auto stranger = found.element_not_in(due))
    return wrong(Phrase(formula(*stranger)) << " is not in the ideal.");
  if (due.element_not_in(found)) return wrong("These generate a smaller ideal.");
  if (as_basis && judge_basis(Claim::Kind::basis, found.generators(), due).correct == false)
    return wrong("These generate the ideal, but some S-polynomial leaves a remainder.");
  return {};
}

}  // namespace

Finding judge_answer(const std::string& kind, const Ring& ring, const std::string& right,
                     const std::string& given) {
  if (given.size() > max_answer_bytes) throw LimitError("an answer has at most 10,000 bytes");
  std::vector<Words> words = tuples_in(right, kind == "points", ring);
  const std::ptrdiff_t count = std::ssize(words);
  std::ranges::move(tuples_in(given, kind == "points", ring), std::back_inserter(words));
  if (words.empty()) return {};
  const Tuples both = read_tuples(words, ring);
  const Tuples due(both.begin(), both.begin() + count);
  const Tuples found(both.begin() + count, both.end());
  if (kind == "list") return as_list(due, found);
  if (kind == "set" || kind == "points") return as_set(due, found, as_it_is);
  if (kind == "multiples") return as_set(due, found, made_monic);
  if (kind != "ideal" && kind != "basis") throw InputError(quote(kind) + " is no kind of answer");
  return as_generators(due, found, both.at(0).at(0).ring(), kind == "basis");
}

}  // namespace groebner::detail::teach
