#include "groebner/explain/narrate.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "groebner/order/leading_term.hpp"

namespace groebner::detail {
namespace {

const char* schedule_of(Algorithm algorithm) {
  switch (algorithm) {
    case Algorithm::rounds:
      return "Each round divides the new pairs by the list as it stood when the round began.";
    case Algorithm::repeat:
      return "Each round divides all pairs by the list as it stood when the round began.";
    case Algorithm::queue:
      return "Divide the S-polynomial of each pair by the list, and add any remainder that is not "
             "0. Pairs are taken in the order in which they arise.";
    case Algorithm::sweep:
      return "The pending pair (i, j) that is least in lexicographic order goes first.";
    default:
      return "Pairs of low degree go first, two criteria skip those that can add nothing, and each "
             "new element is made monic. With --algorithm queue there are no such short cuts.";
  }
}

void tell_cut(Page& page, std::size_t steps) {
  page.paragraph(Phrase("The working is too long to show, and breaks off here after ")
                 << std::to_string(steps) << (steps == 1 ? " step" : " steps")
                 << ". The answer is complete. For more, raise --max-steps.");
}

// Tells each kind of step, with the list as it stood before that step.
class Narrator {
 public:
  Narrator(Page& page, const Run& run, Room boards)
      : page_(&page), run_(&run), list_(run.generators), boards_(boards) {}

  void tell(std::span<const Step> steps) {
    for (const Step& step : steps) {
      std::visit(*this, step);
      list_.apply(step);
    }
  }

  void pass_over(std::span<const Step> steps) {
    for (const Step& step : steps) list_.apply(step);
  }

  void show_list() const { page_->definitions(names(), list_.polynomials()); }

  void operator()(const RoundStarted& round) const {
    page_->paragraph(Phrase() << "Round " << std::to_string(round.number) << ".");
  }

  void operator()(const PairDivided& step) {
    const Phrase first = s_polynomial_line(name(step.pair.first), name(step.pair.second),
                                           step.multipliers, step.s_polynomial);
    if (step.division.remainder == step.s_polynomial) {
      page_->item(first, {outcome(step)});
      return;
    }
    tell_division(first, step.s_polynomial, step.division,
                  {Phrase() << "Dividing gives " << identity(step.division) << ".", outcome(step)});
  }

  void operator()(const PairSkipped& step) const {
    const auto [i, j] = step.pair;
    Phrase why;
    if (step.via) {
      why << "Chain criterion: " << lead(*step.via) << " divides the pair's lcm "
          << formula(ring(), lcm(monomial(i), monomial(j))) << ", so the pairs with "
          << name(*step.via) << " cover it.";
    } else {
      why << "Coprime criterion: " << lead(i) << " and " << lead(j) << " share no variable.";
    }
    page_->item(Phrase() << "Skip " << applied("S", name(i) + ", " + name(j)) << ".", {why});
  }

  void operator()(const ElementDropped& step) const {
    Phrase line;
    line << "Drop " << name(step.index) << ": ";
    if (step.divisor) {
      line << lead(*step.divisor) << " divides " << lead(step.index) << ".";
    } else {
      line << "it is zero.";
    }
    page_->item(line);
  }

  void operator()(const ElementReduced& step) {
    const Formula element = name(step.index);
    tell_division(Phrase() << "Divide " << element << " by the others: "
                           << element + " = " + identity(step.division) << ".",
                  list_.polynomials()[step.index], step.division,
                  {Phrase() << "Keep the remainder: now "
                            << element + " = " + formula(step.division.remainder) << "."});
  }

  void operator()(const ElementScaled& step) const {
    const Polynomial scaled = step.factor * list_.polynomials()[step.index];
    page_->item(Phrase() << "Make " << name(step.index) << " monic: times "
                         << formula(Polynomial::constant(ring(), step.factor)) << ", it becomes "
                         << name(step.index) + " = " + formula(scaled) << ".");
  }

 private:
  void tell_division(const Phrase& first, const Polynomial& f, const Division& division,
                     const Phrases& after) {
    const LongDivision full = list_.in_full(f, division, run_->letter, boards_);
    if (full.is_cut) {
      if (std::exchange(shows_boards_, false))
        page_->paragraph("From here on each division takes one line. For more, raise --max-steps.");
      page_->item(first, after);
      return;
    }
    page_->item(first);
    page_->board(lay_out(full));
    page_->lines(after);
  }

  [[nodiscard]] const Ring& ring() const { return run_->generators.front().ring(); }
  [[nodiscard]] Formula name(std::size_t i) const {
    return label(run_->letter, list_.numbers()[i]);
  }
  [[nodiscard]] const Monomial& monomial(std::size_t i) const {
    return leading_monomial(list_.polynomials()[i]);
  }
  [[nodiscard]] Formula lead(std::size_t i) const {
    return applied("LM", name(i)) + " = " + formula(ring(), monomial(i));
  }

  [[nodiscard]] Formulas names() const {
    Formulas all;
    for (std::size_t i = 0; i < list_.numbers().size(); ++i) all.push_back(name(i));
    return all;
  }

  [[nodiscard]] Formula identity(const Division& division) const {
    const Formula remainder = formula(division.remainder);
    return sum_of(combination_of(division.quotients, names()), division.remainder.terms().size() > 1
                                                                   ? symbol("(") + remainder + ")"
                                                                   : remainder);
  }

  [[nodiscard]] Phrase outcome(const PairDivided& step) const {
    const Polynomial& remainder = step.division.remainder;
    const bool testing = run_->goal == Goal::criterion;
    if (remainder.is_zero())
      return testing ? "The remainder is 0." : "The remainder is 0: nothing to add.";
    Phrase line(remainder == step.s_polynomial ? "No leading term divides a term of it, so the"
                                               : "The");
    line << " remainder is " << formula(remainder);
    if (testing) return line << ", not 0.";
    if (!step.added) return line << ", which this round has already added.";
    return line << ". Add it as " << label(run_->letter, list_.next_number()) << ".";
  }

  Page* page_;
  const Run* run_;
  NumberedList list_;
  Room boards_;
  bool shows_boards_ = !boards_.is_full();
};

bool belongs_to_completion(const Step& step) {
  const auto* dropped = std::get_if<ElementDropped>(&step);
  return std::holds_alternative<RoundStarted>(step) || std::holds_alternative<PairDivided>(step) ||
         std::holds_alternative<PairSkipped>(step) || (dropped != nullptr && !dropped->divisor);
}

void tell_stage(Page& page, Narrator& narrator, std::span<const Step> steps, const char* if_none,
                const char* result) {
  narrator.tell(steps);
  page.paragraph(steps.empty() ? if_none : result);
  if (!steps.empty()) narrator.show_list();
}

}  // namespace

Formula s_polynomial_line(const Formula& first, const Formula& second,
                          const Multipliers& multipliers, const Polynomial& s_polynomial) {
  const Ring& ring = s_polynomial.ring();
  const Polynomials factors{{ring, multipliers.first}, {ring, -multipliers.second}};
  return applied("S", first + ", " + second) + " = " + combination_of(factors, {first, second}) +
         " = " + formula(s_polynomial);
}

void narrate(Page& page, const LongDivision& division) {
  page.heading("Division");
  page.paragraph("Cancel the leading term with the first divisor that fits, or else move it out.");
  page.board(lay_out(division));
  if (division.is_cut) tell_cut(page, division.steps.size());
}

void narrate_last_step(Page& page, const Run& run) {
  constexpr std::size_t rows_of_a_board = 200;
  Narrator narrator(page, run, Room(rows_of_a_board));
  const std::span steps(run.steps);
  narrator.pass_over(steps.first(steps.size() - 1));
  narrator.tell(steps.last(1));
}

void narrate(Page& page, const Run& run, Room boards) {
  Narrator narrator(page, run, boards);
  page.heading(run.goal == Goal::criterion ? "The S-criterion" : "Buchberger's algorithm");
  narrator.show_list();
  page.paragraph(run.goal == Goal::criterion
                     ? "Every S-polynomial must leave the remainder 0 on division by this list."
                     : schedule_of(run.algorithm));
  if (run.goal == Goal::criterion || run.is_cut) {
    narrator.tell(run.steps);
    if (run.is_cut) tell_cut(page, run.steps.size());
    return;
  }

  const auto end = run.steps.end();
  const auto dropping =
      std::ranges::find_if(run.steps.rbegin(), run.steps.rend(), belongs_to_completion).base();
  const auto reducing = std::find_if_not(
      dropping, end, [](const Step& step) { return std::holds_alternative<ElementDropped>(step); });

  tell_stage(page, narrator, {run.steps.begin(), dropping},
             "There is no pair, so the list is a Gröbner basis already.",
             "No pair is left, so this is a Gröbner basis:");
  if (run.goal == Goal::raw_basis) return;

  page.heading("A minimal basis");
  tell_stage(page, narrator, {dropping, reducing},
             "No leading monomial divides another, so the basis is minimal already.",
             "No leading monomial divides another now:");
  if (run.goal == Goal::minimal_basis) return;

  page.heading("The reduced basis");
  tell_stage(page, narrator, {reducing, end},
             "Each element is monic, and no term is divisible by the leading term of another.",
             "Now each element is monic, and no term is divisible by the leading term of another:");
}

}  // namespace groebner::detail
