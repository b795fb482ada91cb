#include "groebner/teach/marker.hpp"

#include <algorithm>
#include <utility>

#include "groebner/algebra/error.hpp"
#include "groebner/division/division.hpp"
#include "groebner/geometry/tools.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/teach/chains.hpp"
#include "groebner/teach/lists.hpp"
#include "groebner/teach/slips.hpp"
#include "groebner/text/expression/name.hpp"
#include "groebner/text/expression/place.hpp"
#include "groebner/text/expression/unicode.hpp"

namespace groebner::detail::teach {
namespace {

Ideal proved_ideal(const Ring& ring, const Polynomials& generators) {
  return {ring, all_in(ring, generators), {.proved = true}};
}

}  // namespace

std::optional<std::pair<std::string, std::string>> as_plain_definition(
    const std::string& line) try {
  const std::vector<Piece> chain = read_claim(line).chain;
  if (chain.size() != 2 || chain[1].link != Link::equals ||
      end_of_name(chain[0].text, 0) != chain[0].text.size())
    return std::nullopt;
  return std::pair(chain[0].text, chain[1].text);
} catch (const InputError&) {
  return std::nullopt;
}

Marker::Marker(const Ring& ring) : ring_(ring), names_(ring), ideal_(proved_ideal(ring, {})) {}

Finding Marker::mark(Claim claim) {
  std::vector<Piece>& chain = claim.chain;
  const auto is_new = [&](const Piece& piece) {
    return names_.can_name(piece.text) && !names_.has(piece.text);
  };
  const bool defines = !chain.empty() && chain[1].link == Link::equals && is_new(chain[0]);
  const bool only_defines = defines && chain.size() == 2;
  if (!only_defines && !list_.empty()) is_opening_ = false;
  if (claim.kind == Claim::Kind::ideal) {
    pick_generators(claim.list);
    return {};
  }
  if (claim.kind != Claim::Kind::chain) return mark_list(claim);
  if (chain.back().link == Link::in || chain.back().link == Link::not_in)
    return mark_membership(chain);
  const std::string first = chain.front().text;
  if (chain[1].link == Link::names) {
    if (!names_.can_name(first))
      throw InputError(quote(first) + " can't be a name; take a letter that is no variable");
    chain.erase(chain.begin());
    const Finding finding = mark_chain(chain);
    names_.define(first, names_.value_of(chain.back().text, {ring_}));
    return finding;
  }
  if (defines) return mark_definition(first, {chain.begin() + 1, chain.end()});
  if (chain.back().link == Link::equals && is_new(chain.back()))
    return mark_definition(chain.back().text, {chain.begin(), chain.end() - 1});
  return mark_chain(chain);
}

void Marker::lose(const std::string& line) {
  const std::string head = stripped(line.substr(0, line.find_first_of(":=")));
  const bool only_names = line.find(":=") != std::string::npos;
  if (head == "ideal" || head == "I") lacks_a_generator_ = true;
  if (only_names || head.size() == line.size() || line.find('=') == std::string::npos ||
      !names_.can_name(head) || names_.has(head))
    return;
  (is_opening_ ? lacks_a_generator_ : lacks_an_element_) = true;
}

void Marker::pick_generators(const std::vector<std::string>& list) {
  list_ = names_.values_of(list, {ring_});
  ideal_ = proved_ideal(ring_, list_);
  own_ideal_.reset();
  slips_.clear();
  is_opening_ = lacks_a_generator_ = lacks_an_element_ = false;
}

std::vector<Ideal> Marker::ideals() const {
  if (lacks_a_generator_)
    throw InputError("the ideal is unknown, as one of its generators was not read");
  if (list_.empty() && is_opening_)
    throw InputError("there is no ideal yet; start with lines such as f1 = x^2 - y");
  return own_ideal_ ? std::vector{ideal_, *own_ideal_} : std::vector{ideal_};
}

Finding Marker::mark_definition(const std::string& name, const std::vector<Piece>& chain) {
  if (is_opening_ && name.starts_with('S') && std::ranges::count_if(name, is_digit) == 2 &&
      list_.size() > 1)
    throw InputError("write an S-polynomial as S(f1, f2)");
  Finding finding = mark_chain(chain);
  const Polynomial f = names_.value_of(chain.back().text, {ring_});
  names_.define(name, f);
  list_.push_back(f);
  if (is_opening_) {
    ideal_ = proved_ideal(ring_, list_);
    finding.add("This is taken as a generator.");
    return finding;
  }
  const std::vector<Ideal> known = ideals();
  if (known.back().contains(f)) return finding;
  own_ideal_ = proved_ideal(ring_, both(known.back().generators(), {f}));
  if (finding.correct == false) return finding;
  if (is_a_slip(f)) return after_a_slip();
  return wrong(
      Phrase("It is not in the ideal, so it can't join the basis. To give it only a name, write ")
      << name << " := in place of =.");
}

bool Marker::is_a_slip(const Polynomial& f) const {
  return !f.is_zero() && std::ranges::any_of(slips_, [&](const Slip& slip) {
    return !slip.to.is_zero() && monic(slip.to) == monic(f);
  });
}

// `f = …` at the start makes a generator, where the student may have meant a dividend.
std::optional<Phrase> Marker::doubt_about(const std::vector<Piece>& chain) const {
  const std::string& name = chain.front().text;
  if (chain.size() < 2 || !names_.has(name)) return std::nullopt;
  if (chain[1].link == Link::equals) return std::nullopt;
  if (chain.back().by ||
      std::ranges::count(ideal_.generators(), names_.value_of(name, {ring_})) == 0)
    return std::nullopt;
  return Phrase()
         << name
         << " is one of the generators. If it should not be, define it with := in place of =.";
}

Finding Marker::mark_chain(const std::vector<Piece>& chain) {
  const bool has_divisors = !lacks_a_generator_ && !lacks_an_element_;
  Finding finding = judge_chain(chain, {ring_, names_, has_divisors ? &list_ : nullptr});
  const auto value = [&](std::size_t i) { return names_.value_of(chain[i].text, {ring_}); };
  if (finding.correct == false || finding.hint || is_a_slip(value(0)))
    slips_.push_back({value(0), value(chain.size() - 1)});
  if (const auto doubt = doubt_about(chain)) finding.add(*doubt);
  if (finding.correct == true || chain[1].link != Link::equals) return finding;
  if (names_.has(chain[0].text) && chain.size() == 2)
    finding.add(Phrase() << chain[0].text
                         << " was defined above; a new polynomial needs a new name.");
  std::size_t last = 1;
  while (last + 1 < chain.size() && chain[last + 1].link == Link::equals) ++last;
  names_.keep_own_value(chain[0].text, value(last));
  return finding;
}

Finding Marker::mark_membership(const std::vector<Piece>& chain) const {
  if (chain.size() != 2 || chain[1].text != "I")
    throw InputError("write membership as P in I, or P not in I");
  const Polynomial f = names_.value_of(chain[0].text, {ring_});
  const bool claimed = chain[1].link == Link::in;
  const std::vector<Ideal> known = ideals();
  if (known.front().contains(f) == claimed) return {.hint = doubt_about(chain)};
  const auto led_there = [&](const Slip& slip) {
    return slip.from == f && slip.to.is_zero() == claimed;
  };
  if (known.back().contains(f) == claimed || std::ranges::any_of(slips_, led_there))
    return after_a_slip();
  if (claimed)
    return wrong(Phrase("A Gröbner basis leaves the remainder ")
                 << formula(ideal_.normal_form(f)) << ".");
  if (const auto doubt = doubt_about(chain)) return wrong(*doubt);
  if (remainder(f, list_).is_zero()) return wrong("It is a member: division leaves no remainder.");
  return wrong(
      "It is a member. A remainder proves the opposite only if the divisors are a Gröbner basis.");
}

// Who tidies a list puts new elements in place of old ones, so a slip need not leave a larger ideal.
std::optional<Ideal> Marker::ideal_after_replacing(const Polynomials& claimed) const {
  const Ideal whole = proved_ideal(ring_, claimed);
  Polynomials kept = list_;
  std::erase_if(kept, [&](const Polynomial& f) { return !whole.contains(f); });
  const auto is_stray = [&](const Polynomial& f) { return !ideal_.contains(f); };
  if (kept.size() < ideal_.generators().size() || std::ranges::none_of(kept, is_stray))
    return std::nullopt;
  return proved_ideal(ring_, kept);
}

Finding Marker::mark_list(const Claim& claim) {
  const bool is_basis = claim.kind != Claim::Kind::solutions;
  const auto judged = [&](const Ideal& ideal) {
    return is_basis ? judge_basis(claim.kind, names_.values_of(claim.list, {ideal.ring()}), ideal)
                    : judge_solutions(claim.list, ideal);
  };
  Finding finding = judged(ideals().front());
  if (finding.correct == true) return finding;
  if (own_ideal_) {
    const Finding own = judged(*own_ideal_);
    if (own.correct == true) return after_a_slip();
    finding.hint = own.hint;
    const auto replaced =
        is_basis ? ideal_after_replacing(names_.values_of(claim.list, {ring_})) : std::nullopt;
    if (!replaced || judged(*replaced).correct == false) return finding;
    own_ideal_ = replaced;
    return after_a_slip();
  }
  for (const auto& [wrongly, hint] : other_orders(ring_)) {
    if (!is_basis || judged(proved_ideal(wrongly.ring, ideal_.generators())).correct == false)
      continue;
    finding.add(hint);
    break;
  }
  return finding;
}

}  // namespace groebner::detail::teach
