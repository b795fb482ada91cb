#include "groebner/ideal/choice.hpp"

#include <algorithm>
#include <random>
#include <string>

#include "groebner/algebra/error.hpp"
#include "groebner/algebra/gmp.hpp"
#include "groebner/buchberger/by_pairs.hpp"
#include "groebner/buchberger/by_rounds.hpp"
#include "groebner/buchberger/with_criteria.hpp"
#include "groebner/engine/engine.hpp"
#include "groebner/engine/parallel.hpp"
#include "groebner/ideal/assumptions.hpp"
#include "groebner/ideal/constants.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/reduced/reduced_basis.hpp"

namespace groebner::detail {
namespace {

// About a millisecond's work, counted rather than timed so that a run repeats.
class Allowance {
 public:
  // Long numbers in the input are no reason to leave the course: the engine would need a prime for
  // every few digits of them.
  explicit Allowance(const Polynomials& input) {
    for (const Polynomial& f : input) {
      for (const Term& term : f.terms())
        words_per_unit_ = std::max(words_per_unit_, words_of(term) / 16);
    }
    for (const Polynomial& f : input) pay_for(f);
  }

  void pay_for(const Step& step) {
    pay(1);
    if (const auto* divided = std::get_if<PairDivided>(&step)) pay_for(divided->division);
    if (const auto* reduced = std::get_if<ElementReduced>(&step)) pay_for(reduced->division);
  }

 private:
  static constexpr std::uint64_t max_degree = 16;

  // A residue never grows, so it costs nothing more than its term.
  static std::size_t words_of(const Term& term) {
    const auto* fraction = term.coefficient.get_if<Rational>();
    return fraction != nullptr ? words_for(numerator_bits(*fraction)) : 0;
  }

  // A division is paid for only when it is over, so what might make a long one is not small either.
  void pay_for(const Polynomial& f) {
    std::size_t size = 0;
    for (const Term& term : f.terms()) {
      if (term.monomial.degree() > max_degree) throw engine::TooHard{};
      size += 1 + (words_of(term) / words_per_unit_);
    }
    longest_ = std::max(longest_, size);
    pay(size);
  }

  void pay_for(const Division& division) {
    for (const Polynomial& quotient : division.quotients) pay(quotient.terms().size() * longest_);
    pay_for(division.remainder);
  }

  void pay(std::size_t units) {
    if (units > left_) throw engine::TooHard{};
    left_ -= units;
  }

  std::size_t left_ = 5'000;
  std::size_t longest_ = 1;
  std::size_t words_per_unit_ = 1;
};

Options with_progress(Options options, std::size_t elements) {
  if (!options.progress) return options;
  options.observe = [observe = options.observe, progress = options.progress, elements,
                     pairs = std::size_t{0}](const Step& step) mutable {
    if (observe) observe(step);
    if (const auto* divided = std::get_if<PairDivided>(&step)) {
      if (divided->added) ++elements;
      progress(std::to_string(elements) + " polynomials, " + std::to_string(++pairs) +
               " pairs divided");
    }
  };
  return options;
}

// Small systems stay with the course, which assumes less of the parameters. A few milliseconds.
constexpr std::uint64_t steps_before_a_plan = 60'000;

// In a smaller field, most points would be unlucky.
constexpr int fewest_points = 10'000;

bool can_plan_at_a_point(const Field& field) {
  const Integer& p = field.characteristic();
  return std::ranges::all_of(constants_of(field), &Constant::is_parameter) &&
         (p == 0 || (p > fewest_points && p < engine::prime_bound));
}

std::optional<Found<Polynomials>> basis_by_a_plan(const Ring& ring, const Polynomials& generators,
                                                  const Options& options) {
  const auto found = engine::generic_basis(ring, generators, engine_settings(options));
  if (!found) return std::nullopt;
  if (options.assume) std::ranges::for_each(found->divisors, options.assume);
  for (const Polynomial& f : generators) assume_defined(f, options.assume);
  Found<Polynomials> basis{{}, found->proved};
  std::ranges::transform(found->list, std::back_inserter(basis.value), monic);
  return basis;
}

}  // namespace

std::optional<Found<Polynomials>> basis_with_constants(const Ring& ring,
                                                       const Polynomials& generators,
                                                       const Options& options,
                                                       const std::function<void()>& course) {
  const bool is_forced = options.algorithm == Algorithm::f4;
  if (options.observe || (!is_forced && options.algorithm != Algorithm::automatic)) {
    course();
    return std::nullopt;
  }
  if (can_plan_at_a_point(ring.field())) {
    if (!is_forced && within(steps_before_a_plan, [&] { return course(), true; }))
      return std::nullopt;
    if (auto found = basis_by_a_plan(ring, generators, options)) return found;
  }
  if (is_forced) return {{basis_by_unfolding(ring, generators, options), true}};
  auto basis = race_by_unfolding(ring, generators, options, course);
  return basis ? std::optional(Found<Polynomials>{std::move(*basis), true}) : std::nullopt;
}

bool try_course(const Ring& ring, const Polynomials& input, const Options& options, bool engine_can,
                const std::function<void(const Options&)>& work) {
  require_in_ring(input, ring);
  if (options.algorithm == Algorithm::f4 && options.observe)
    throw InputError("f4 works on matrices, and has no steps to show; choose the algorithm auto");
  if (options.algorithm == Algorithm::f4 && engine_can) return false;
  if (options.algorithm != Algorithm::automatic || options.observe || !engine_can) {
    work(with_progress(assuming_each_step(options, input), input.size()));
    return true;
  }
  try {
    Allowance allowance(input);
    work({.convention = options.convention,
          .observe = [&](const Step& step) { allowance.pay_for(step); }});
    return true;
  } catch (const engine::TooHard&) {
    return false;
  }
}

Polynomials course_basis(const Polynomials& generators, const Options& options) {
  switch (options.algorithm) {
    case Algorithm::rounds:
      return buchberger_rounds(generators, options.observe, options.convention);
    case Algorithm::repeat:
      return buchberger_repeat(generators, options.observe, options.convention);
    case Algorithm::queue:
      return buchberger_queue(generators, options.observe, options.convention);
    case Algorithm::sweep:
      return buchberger_sweep(generators, options.observe, options.convention);
    default:
      return buchberger_criteria(generators, options.observe, options.convention);
  }
}

engine::Settings engine_settings(const Options& options) {
  std::random_device entropy;
  return {.threads = engine::usable_threads(options.threads),
          .proved = options.proved,
          .seed = options.seed.value_or((std::uint64_t{entropy()} << 32U) | entropy()),
          .progress = options.progress};
}

Found<Polynomials> any_basis(const Ring& ring, const Polynomials& generators,
                             const Options& options) {
  if (options.algorithm == Algorithm::f4 && !options.observe && !is_prime_field(ring.field()))
    return {basis_by_unfolding(ring, generators, options), true};
  Polynomials basis;
  if (try_course(ring, generators, options, is_prime_field(ring.field()),
                 [&](const Options& course) { basis = course_basis(generators, course); })) {
    return {basis, true};
  }
  const engine::Basis found = engine::reduced_basis(ring, generators, engine_settings(options));
  return {
      std::visit([&](const auto& list) { return engine::to_polynomials(ring, list); }, found.list),
      found.proved};
}

Derivation any_derivation(const Ring& ring, const Polynomials& generators, const Options& options) {
  Derivation record(generators);
  const auto by_course = [&](Options course) {
    course.observe = record.recorder(course.observe);
    reduced_basis(course_basis(generators, course), course.observe);
  };
  if (try_course(ring, generators, options, engine::fits_in_words(ring.field()), by_course))
    return record;
  return engine::derivation(ring, generators, engine_settings(options));
}

Found<std::optional<FailingPair>> any_failing_pair(const Ring& ring, const Polynomials& list,
                                                   const Options& options) {
  std::optional<FailingPair> failing;
  if (try_course(
          ring, list, options, engine::fits_in_words(ring.field()),
          [&](const Options& course) { failing = first_failing_pair(list, course.observe); })) {
    return {failing, true};
  }
  const auto [pair, proved] = engine::s_criterion(ring, list, engine_settings(options));
  if (pair) failing = {*pair, remainder(s_polynomial(list[pair->first], list[pair->second]), list)};
  return {failing, proved};
}

}  // namespace groebner::detail
