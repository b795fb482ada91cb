#include "groebner/teach/chains.hpp"

#include <algorithm>
#include <utility>

#include "groebner/algebra/error.hpp"
#include "groebner/division/division.hpp"
#include "groebner/division/rewriting.hpp"
#include "groebner/geometry/tools.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/teach/reachable.hpp"
#include "groebner/teach/slips.hpp"

namespace groebner::detail::teach {
namespace {

bool is_ranking(Link link) { return link == Link::larger || link == Link::smaller; }

bool is_ranked(const Polynomial& larger, const Polynomial& smaller) {
  if (larger.terms().size() != 1 || smaller.terms().size() != 1)
    throw InputError("only monomials can be compared with > and <");
  return larger.ring().order().greater(leading_monomial(larger), leading_monomial(smaller));
}

bool is_last_reduction(const std::vector<Piece>& chain, std::size_t piece) {
  return std::none_of(chain.begin() + static_cast<std::ptrdiff_t>(piece) + 1, chain.end(),
                      [](const Piece& later) { return later.link == Link::reduces; });
}

Finding explain_reduction(const Polynomial& from, const Polynomial& given,
                          const Polynomials& divisors) {
  Polynomials meant{remainder(from, divisors),
                    remainder(from, {divisors.rbegin(), divisors.rend()})};
  for (const theory::Reduction& step : theory::one_step_reductions(from, divisors))
    meant.push_back(step.result);
  for (const Polynomial& f : meant) {
    if (auto slip = slip_between(f, given); slip && !f.is_zero() && !given.is_zero())
      return wrong(*slip, formula(f));
  }
  if (meant.front() == from)
    return wrong(Phrase("No leading term of a divisor divides a term of ") << formula(from) << ".",
                 formula(from));
  return wrong(Phrase("No reduction steps lead there from ") << formula(from) << ".",
               formula(meant.front()));
}

// Where a chain goes wrong, with the values on both sides.
struct Break {
  std::size_t piece;
  Polynomial before;
  Polynomial given;
  bool stops_too_soon = false;
};

// One chain, as understood in one way.
struct Attempt {
  const std::vector<Piece>* chain;
  const Context* context;
  Understanding as;

  [[nodiscard]] Polynomials divisors_for(std::size_t piece) const {
    while (piece + 1 < chain->size() && !(*chain)[piece].by) ++piece;
    const auto& named = (*chain)[piece].by;
    if (!named && context->divisors == nullptr)
      throw InputError("the divisors are unknown, as one of them was not read");
    Polynomials divisors =
        named ? context->names.values_of(*named, as) : all_in(as.ring, *context->divisors);
    std::erase_if(divisors, [](const Polynomial& g) { return g.is_zero(); });
    return divisors;
  }

  [[nodiscard]] bool holds(std::size_t piece, const Polynomial& before,
                           const Polynomial& given) const {
    switch ((*chain)[piece].link) {
      case Link::equals:
        return before == given;
      case Link::larger:
        return is_ranked(before, given);
      case Link::smaller:
        return is_ranked(given, before);
      case Link::reduces:
        return is_reachable(before, given, divisors_for(piece));
      default:
        throw InputError("it makes several kinds of claim; give each its own line");
    }
  }

  [[nodiscard]] std::optional<Break> first_break() const {
    Polynomials values;
    for (const Piece& piece : *chain) values.push_back(context->names.value_of(piece.text, as));
    for (std::size_t i = 1; i < values.size(); ++i) {
      if (!holds(i, values[i - 1], values[i])) return Break{i, values[i - 1], values[i]};
      if ((*chain)[i].link == Link::reduces && is_last_reduction(*chain, i) &&
          !theory::is_normal_form(values[i], divisors_for(i)))
        return Break{i, values[i - 1], values[i], true};
    }
    return std::nullopt;
  }

  [[nodiscard]] Finding explain(const Break& at) const {
    const Link link = (*chain)[at.piece].link;
    if (is_ranking(link)) {
      if (monic(at.before) == monic(at.given)) return wrong("These are the same monomial.");
      const Formula right =
          formula(at.before) + (link == Link::larger ? " < " : " > ") + formula(at.given);
      return wrong(Phrase("Under ") << as.ring.order().name() << ", it is the other way round.",
                   right);
    }
    if (link == Link::equals) {
      const Phrase differ = Phrase("One side is ")
                            << formula(at.before) << ", and the other " << formula(at.given) << ".";
      return wrong(slip_between(at.before, at.given).value_or(differ), formula(at.before));
    }
    const Polynomials divisors = divisors_for(at.piece);
    if (!at.stops_too_soon) return explain_reduction(at.before, at.given, divisors);
    const theory::Reduction step = theory::one_step_reductions(at.given, divisors).front();
    const Polynomial& g = divisors[step.rule];
    return wrong(Phrase("Stopped too soon: the term ")
                     << formula(as.ring, step.factor * leading_term(g)) << " can be reduced by "
                     << formula(g) << ".",
                 formula(remainder(at.given, divisors)));
  }

  [[nodiscard]] bool is_right() const try { return !first_break(); } catch (const InputError&) {
    return false;  // understood so, the line has no value
  }
};

}  // namespace

Finding judge_chain(const std::vector<Piece>& chain, const Context& context) {
  std::vector<std::pair<Break, Attempt>> failed;
  for (const bool own : {false, true}) {
    for (const Convention convention : {Convention::monic, Convention::fraction_free}) {
      const Understanding as{
          .ring = context.ring, .convention = convention, .takes_own_values = own};
      const Attempt attempt{&chain, &context, as};
      const auto at = attempt.first_break();
      if (!at) return own ? after_a_slip() : Finding{};
      failed.emplace_back(*at, attempt);
    }
  }
  // The line is explained by whichever understanding gets furthest along it.
  const auto& [at, attempt] = *std::ranges::max_element(failed, {}, [](const auto& one) {
    return std::pair(one.first.piece, one.first.stops_too_soon);
  });
  Finding finding = attempt.explain(at);
  // Many mistakes lead to 0, or to the opposite sign, by mere chance.
  const bool is_opposite = finding.expected && finding.expected->plain == formula(-at.given).plain;
  if (at.stops_too_soon || at.given.is_zero() || is_opposite) return finding;
  for (const auto& [wrongly, hint] : misunderstandings(context.ring)) {
    if (Attempt{&chain, &context, wrongly}.is_right()) return wrong(hint, finding.expected);
  }
  return finding;
}

}  // namespace groebner::detail::teach
