#include "groebner/commands/job.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "groebner/commands/advice.hpp"
#include "groebner/explain/formula.hpp"
#include "groebner/text/expression/name.hpp"
#include "groebner/text/expression/place.hpp"

namespace groebner::detail::commands {
namespace {

// Ten polynomials have 45 pairs, and some tidying follows.
constexpr std::size_t polynomials_by_hand = 10;
constexpr std::size_t steps_by_hand = 60;

}  // namespace

Job::Job(const Command& command, Settings settings, Given given, const Door& door)
    : command_(&command), door_(&door), settings_(std::move(settings)), given_(std::move(given)) {
  settings_.real = settings_.real || given_.only_real;
  for (const std::string& text : given_.notes) note(text);
  advise(ring());
  if (!has_parameters(ring().field())) return;
  assumptions_ = std::make_shared<Assumptions>(ring().field());
  for (const Scalar& divisor : given_.assumed) assumptions_->add(divisor);
}

Assume Job::assume() const {
  if (!assumptions_) return {};
  return [assumptions = assumptions_](const Scalar& nonzero) { assumptions->add(nonzero); };
}

Convention Job::convention() const {
  return settings_.fraction_free ? Convention::fraction_free : Convention::monic;
}

Polynomials Job::take_list() { return std::exchange(given_.list, {}); }

Polynomials Job::take_second_list() { return std::exchange(given_.second_list, {}); }

std::pair<Polynomial, Polynomials> Job::take_polynomial_and_list() {
  if (!given_.polynomial) throw std::logic_error("the command declares no such operands");
  return {std::move(*given_.polynomial), take_list()};
}

std::size_t Job::position_of(const std::string& dropped) const {
  const std::vector<std::string>& names = ring().variables();
  const auto key = [](const std::string& name) { return key_of(read_name(name).plain); };
  const auto found = std::ranges::find(names, key(dropped), key);
  if (found == names.end())
    refuse("can't drop " + dropped + ": the variables are " + join(names, ", "));
  return static_cast<std::size_t>(found - names.begin());
}

std::string Job::input_letter() const { return unused_letter(ring(), "fpF"); }

std::string Job::basis_letter() const { return unused_letter(ring(), "gbG"); }

Options Job::unobserved_options() const {
  return {.algorithm = settings_.algorithm,
          .convention = convention(),
          .proved = settings_.proved,
          .seed = settings_.seed,
          .threads = settings_.threads,
          .progress = door_->progress,
          .assume = assume()};
}

Run Job::run_to_show(const Polynomials& generators, Goal goal) const {
  const Ring& where = generators.empty() ? ring() : generators.front().ring();
  const auto by = [&](Algorithm algorithm, std::size_t steps) {
    return recorded({generators, input_letter(), goal, algorithm}, where, convention(),
                    Room(steps));
  };
  const std::size_t steps = settings_.max_steps.value_or(SIZE_MAX);
  if (settings_.algorithm != Algorithm::automatic) return by(settings_.algorithm, steps);
  const bool by_hand = settings_.format != Format::json &&
                       generators.size() <= polynomials_by_hand &&
                       !by(Algorithm::queue, steps_by_hand).is_cut;
  return by(by_hand ? Algorithm::queue : Algorithm::criteria, steps);
}

Options Job::options(const Polynomials& generators, Goal goal) {
  Options options = unobserved_options();
  if (settings_.steps && settings_.max_steps) {
    // The working is made apart, so that the answer is free to go on by a quicker way.
    const Run& run = std::get<Run>(working_.emplace_back(run_to_show(generators, goal)));
    const bool answer_is_unique =
        goal == Goal::reduced_basis || (goal == Goal::criterion && run.is_cut);
    if (!answer_is_unique) options.algorithm = run.algorithm;
    options.proved |= !run.is_cut;
    if (run.is_cut) note_cut();
  } else if (settings_.steps) {
    Run& run = std::get<Run>(
        working_.emplace_back(Run{generators, input_letter(), goal, options.algorithm}));
    options.observe = [&run](const Step& step) { run.steps.push_back(step); };
  }
  if (settings_.certificate && goal != Goal::reduced_basis)
    options.observe = std::get<Derivation>(derivations_.emplace_back(Derivation(generators)))
                          .recorder(options.observe);
  return options;
}

Ideal Job::ideal(const Ring& ring, Polynomials generators) {
  Options observed = options(generators, Goal::reduced_basis);
  Ideal made(ring, std::move(generators), std::move(observed));
  if (settings_.certificate) {
    derivation_of(made);  // first, so that the basis is not found twice
    derivations_.emplace_back(made);
  }
  return made;
}

void Job::show_division(const Polynomial& f, const Polynomials& divisors,
                        const std::string& letter) {
  if (!settings_.steps) return;
  Room room(settings_.max_steps);
  LongDivision division = long_division(f, divisors, letter, room);
  if (division.is_cut) note_cut();
  working_.emplace_back(std::move(division));
}

void Job::show(Passage passage) {
  if (settings_.steps) working_.emplace_back(std::move(passage));
}

Polynomial Job::normal_form(const Polynomial& f, const Ideal& ideal) {
  if (settings_.steps) show_division(f, ideal.basis(), basis_letter());
  Polynomial normal_form = ideal.normal_form(f);
  assume_same_lead(normal_form, assume());
  return normal_form;
}

Room Job::room_for_divisions() const { return Room(settings_.divisions ? settings_.max_steps : 0); }

void Job::advise(const Ring& ring) const {
  const bool needs_a_basis = std::ranges::count(command_->options, "--algorithm") > 0;
  if (door_->advice) door_->advice(needs_a_basis ? lighter_ways(ring, settings_) : "");
}

void Job::note_cut() const {
  note("the working is too long to show in full; for more, raise --max-steps");
}

void Job::note(const std::string& text) const {
  if (!settings_.quiet) warn(text);
}

}  // namespace groebner::detail::commands
