#include "groebner/commands/command.hpp"
#include "groebner/commands/derived.hpp"
#include "groebner/fields/factoring.hpp"
#include "groebner/geometry/euclid.hpp"
#include "groebner/geometry/tools.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner::detail::commands {
namespace {

// The least common multiple generates the intersection, which serves over any field.
Found<Polynomial> common_divisor(const Polynomial& f, const Polynomial& g, const Job& job) {
  if (f.is_zero() || g.is_zero()) return {f + g, true};
  if (is_prime_field(job.ring().field())) return {gcd_of({f, g}), true};
  const auto [multiple, proved] = groebner::intersect(unobserved(job, {f}), unobserved(job, {g}));
  return {exact_quotient(f * g, multiple.front()), proved};
}

Passage euclid_passage(Polynomial f, Polynomial g, const Job& job) {
  Phrases lines;
  std::vector<Facts> steps;
  if (!f.is_zero() && !g.is_zero() && total_degree(f) < total_degree(g)) std::swap(f, g);
  Room room(job.settings().max_steps);
  while (!g.is_zero() && room.take({f, g})) {
    auto [q, r] = divide(f, {g});
    const Formula product = combination_of(q, {symbol("(") + formula(g) + ")"});
    lines.emplace_back(formula(f) + " = " + sum_of(product, formula(r)));
    steps.push_back({{"kind", std::string("euclid")},
                     {"dividend", f},
                     {"divisor", g},
                     {"quotient", q[0]},
                     {"remainder", r}});
    f = std::exchange(g, std::move(r));
  }
  const Phrase end = g.is_zero()
                         ? Phrase("The last remainder that is not zero is ") << formula(f) << "."
                         : Phrase("The working is broken off here.");
  return {[=](Page& page) {
            page.paragraph("Euclid's algorithm divides each divisor by its remainder:");
            page.lines(lines);
            page.paragraph(end);
          },
          steps};
}

Answer gcd_and_lcm(Job& job) {
  const Polynomials list = job.take_list();
  if (list.size() < 2) job.refuse("needs two polynomials or more; put each in quotes");
  const auto made_monic = [](const Polynomial& f) { return f.is_zero() ? f : monic(f); };
  const bool has_euclid = job.ring().variable_count() == 1;
  Polynomial divisor = list.front();
  Polynomial multiple = divisor;
  bool proved = true;
  for (const Polynomial& f : list) {
    assume_same_lead(f, job.assume());
    if (&f == list.data()) continue;
    if (job.settings().steps && has_euclid) job.show(euclid_passage(divisor, f, job));
    const auto next = common_divisor(divisor, f, job);
    const auto shared = multiple == divisor ? next : common_divisor(multiple, f, job);
    multiple = f.is_zero() ? f : made_monic(multiple * exact_quotient(f, shared.value));
    divisor = made_monic(next.value);
    proved = proved && next.proved && shared.proved;
  }
  if (!has_euclid) {
    job.show({[](Page& page) {
      page.paragraph(
          "Euclid's algorithm needs one variable. In several, the least common multiple of two "
          "polynomials "
          "generates the intersection of their ideals, and the greatest common divisor is their "
          "product divided by it.");
    }});
  }
  const auto tell = [=](Page& page) {
    page.definitions({{"gcd", "\\gcd"}, {"lcm", "\\mathrm{lcm}"}}, {divisor, multiple});
  };
  return {.ring = job.ring(),
          .facts = {{"gcd", divisor}, {"lcm", multiple}},
          .tell = tell,
          .proved = proved};
}

}  // namespace

Command gcd_command() {
  return {"gcd",
          Operands::several_polynomials,
          "the greatest common divisor and least common multiple",
          R"(groebner gcd "x^4 - 1" "x^6 - 1" --steps)",
          {},
          gcd_and_lcm};
}

}  // namespace groebner::detail::commands
