#include "groebner/commands/dialogue/walk.hpp"

#include <algorithm>

#include "groebner/algebra/error.hpp"
#include "groebner/buchberger/working_list.hpp"
#include "groebner/commands/formats/json.hpp"
#include "groebner/commands/reading.hpp"
#include "groebner/explain/narrate.hpp"
#include "groebner/explain/staircase_picture.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/reduced/reduced_basis.hpp"

namespace groebner::detail::commands {
namespace {

Facts pair_to_choose(Pair pair, const Polynomials& list, const std::string& letter) {
  const Monomial& a = leading_monomial(list[pair.first]);
  const Monomial& b = leading_monomial(list[pair.second]);
  const Phrase name = applied("S", label(letter, pair.first) + ", " + label(letter, pair.second));
  const Phrase about = Phrase("lcm ") << formula(list.front().ring(), lcm(a, b))
                                      << (are_coprime(a, b) ? ", coprime" : "");
  return {{"pair", std::vector{pair.first, pair.second}},
          {"name", name.in(Markup::markdown)},
          {"about", about.in(Markup::markdown)}};
}

std::string list_so_far(const Ring& ring, const Polynomials& list, const std::string& letter,
                        bool is_done) {
  Page page(Markup::markdown);
  page.definitions(labels(letter, list.size()), list);
  if (is_done) {
    const Polynomials reduced = reduced_basis(list);
    page.paragraph("No pair is left, so this is a Gröbner basis. Reduced, it is:");
    page.definitions(labels(unused_letter(ring, "gbG"), reduced.size()), reduced);
  }
  return page.str();
}

Fact staircase_so_far(const Ring& ring, const Polynomials& list) {
  if (ring.variable_count() != 2 && ring.variable_count() != 3)
    return {"staircase", std::monostate{}};
  Monomials leading;
  for (const Polynomial& f : list) leading.push_back(leading_monomial(f));
  return {"staircase", staircase_picture(ring, MonomialIdeal(ring.variable_count(), leading))};
}

}  // namespace

Reply walk(Request request, const std::vector<Pair>& chosen) {
  constexpr std::size_t most_pairs_offered = 200;
  const Settings settings = settings_of(request);
  const Given given = read_given(basis_command(), std::move(request), settings);
  Polynomials list = without_zeros(given.list, {});
  Run run{list, unused_letter(given.ring, "fpF"), Goal::raw_basis, Algorithm::queue};
  const Convention convention =
      settings.fraction_free ? Convention::fraction_free : Convention::monic;
  std::vector<Pair> pending = pairs_among(list.size());
  for (const Pair pair : chosen) {
    if (std::erase(pending, pair) == 0) throw InputError("that pair is not pending");
    const std::size_t known = list.size();
    apply_step(run.steps.emplace_back(divide_pair(pair, list, list, convention)), list);
    std::ranges::copy(pairs_among(list.size(), known), std::back_inserter(pending));
  }
  Page last(Markup::markdown);
  if (!chosen.empty()) narrate_last_step(last, run);
  std::vector<Facts> offered;
  for (std::size_t k = 0; k < std::min(pending.size(), most_pairs_offered); ++k)
    offered.push_back(pair_to_choose(pending[k], list, run.letter));
  return {.output = as_json({{"last", last.str()},
                             {"list", list_so_far(given.ring, list, run.letter, pending.empty())},
                             {"pending", offered},
                             {"pending_count", pending.size()},
                             staircase_so_far(given.ring, list)})};
}

}  // namespace groebner::detail::commands
