/// @file
/// What every command works with: its input, and a record of its working.
#pragma once

#include <deque>
#include <string>
#include <variant>
#include <vector>

#include "groebner/commands/answer.hpp"
#include "groebner/commands/reading.hpp"
#include "groebner/explain/working.hpp"
#include "groebner/ideal/assumptions.hpp"
#include "groebner/ideal/ideal.hpp"
#include "groebner/reduced/derivation.hpp"

namespace groebner::detail::commands {

/// The parts of the working, in order. Empty without `--steps`.
using Working = std::deque<std::variant<Run, LongDivision, Passage>>;

class Job {
 public:
  Job(const Command& command, Settings settings, Given given, const Door& door);

  [[nodiscard]] const Settings& settings() const { return settings_; }
  [[nodiscard]] const Ring& ring() const { return given_.ring; }
  [[nodiscard]] const Working& working() const { return working_; }
  /// Under `--certificate`, the record of each run that options() was asked for, in order.
  [[nodiscard]] const Derivation& derivation(std::size_t run = 0) const {
    const auto* ideal = std::get_if<Ideal>(&derivations_.at(run));
    return ideal != nullptr ? derivation_of(*ideal) : std::get<Derivation>(derivations_[run]);
  }
  [[nodiscard]] Convention convention() const;

  /// Until it is taken.
  [[nodiscard]] const Polynomials& list() const { return given_.list; }
  // What the command's Operands promise. It is handed over, not copied, so each can be had once.

  Polynomials take_list();
  Polynomials take_second_list();
  std::pair<Polynomial, Polynomials> take_polynomial_and_list();
  [[nodiscard]] const std::vector<std::string>& variables_to_drop() const {
    return given_.variables_to_drop;
  }
  /// Of one of those in the ring. Throws an InputError if it is no variable.
  [[nodiscard]] std::size_t position_of(const std::string& dropped) const;
  /// What must not vanish at the points that are asked about.
  [[nodiscard]] const Polynomials& nonzero() const { return given_.nonzero; }
  [[nodiscard]] bool has_pasted_order() const { return given_.has_pasted_order; }

  /// The name of the polynomials in the input, `f`, and of those in a basis, `g`; or other letters
  /// where a variable has these.
  [[nodiscard]] std::string input_letter() const;
  [[nodiscard]] std::string basis_letter() const;

  /// Options for a run from `generators`, which report progress and record it for `--certificate`,
  /// unless its goal is the reduced basis: ideal() records that. Under `--steps`, such a run joins the working.
  Options options(const Polynomials& generators, Goal goal);
  /// The same, with nothing recorded.
  [[nodiscard]] Options unobserved_options() const;
  /// An ideal that computes with such options.
  Ideal ideal(const Ring& ring, Polynomials generators);
  Ideal ideal(Polynomials generators) { return ideal(ring(), std::move(generators)); }
  /// Under `--steps`, adds this division to the working.
  void show_division(const Polynomial& f, const Polynomials& divisors, const std::string& letter);
  /// Under `--steps`, adds this to the working.
  void show(Passage passage);
  /// The normal form, with its division added to the working.
  Polynomial normal_form(const Polynomial& f, const Ideal& ideal);

  /// For the divisions within a run. There is none without `--divisions`.
  [[nodiscard]] Room room_for_divisions() const;

  /// With parameters, is to be told what the answer rests on. The options above have it.
  [[nodiscard]] Assume assume() const;
  [[nodiscard]] Polynomials assumptions() const { return assumptions_->list(); }

  /// What `work` returns, unless it is long and `--in-full` was not given. Then a note says that
  /// `what` is left out.
  template <class Work>
  [[nodiscard]] auto if_affordable(const std::string& what, const Work& work) const
      -> std::optional<decltype(work())> {
    if (settings_.in_full) return work();
    try {
      if (auto found = within(steps_for_extras, work)) return found;
    } catch (const LimitError&) {  // NOLINT(bugprone-empty-catch): --in-full will show it
    }
    note("it would take long to find " + what + "; to ask for that, add --in-full");
    return std::nullopt;
  }

  /// Tells the door what would lighten the work, given that it is done in `ring`.
  void advise(const Ring& ring) const;
  /// Tells the user, unless `--quiet` was given.
  void note(const std::string& text) const;
  /// Tells the user, even under `--quiet`.
  void warn(const std::string& text) const { door_->note(text); }
  [[noreturn]] void refuse(const std::string& problem) const { command_->refuse(problem); }

 private:
  static constexpr std::uint64_t steps_for_extras = 3'000'000;

  [[nodiscard]] Run run_to_show(const Polynomials& generators, Goal goal) const;
  void note_cut() const;

  const Command* command_;
  const Door* door_;
  Settings settings_;
  Given given_;
  Working working_;
  std::deque<std::variant<Derivation, Ideal>> derivations_;
  std::shared_ptr<Assumptions> assumptions_;  // null without parameters
};

}  // namespace groebner::detail::commands
