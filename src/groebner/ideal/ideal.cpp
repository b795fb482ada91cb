#include "groebner/ideal/ideal.hpp"

#include <chrono>
#include <mutex>
#include <thread>
#include <utility>

#include "groebner/algebra/stop.hpp"
#include "groebner/basis/leading_ideal.hpp"
#include "groebner/engine/engine.hpp"
#include "groebner/engine/parallel.hpp"
#include "groebner/ideal/assumptions.hpp"
#include "groebner/ideal/choice.hpp"
#include "groebner/reduced/derivation.hpp"
#include "groebner/reduced/reduced_basis.hpp"

namespace groebner {

struct Ideal::State {
  State(const Ring& ring, Polynomials generators, Options options)
      : ring(ring), generators(std::move(generators)), options(std::move(options)) {}

  // Another thread may be computing, and waiting for it is long work too.
  std::unique_lock<std::mutex> take_turn() {
    if (detail::StopScope::current() == nullptr) return std::unique_lock(computing);
    while (!computing.try_lock()) {
      detail::stop_if_asked();
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
    return {computing, std::adopt_lock};
  }

  // Afterwards `basis` or `packed` is set, and neither changes again once it is.
  void compute() {
    const auto lock = take_turn();
    if (!basis && !packed) find_basis();
    assume_for_the_record();
  }

  void find_basis() {
    if (detail::is_prime_field(ring.field())) {
      run();
    } else if (auto found =
                   detail::basis_with_constants(ring, generators, options, [&] { run(); })) {
      basis = std::make_unique<Polynomials>(std::move(found->value));
      proved = found->proved;
    }
  }

  [[nodiscard]] bool assumes() const {
    return options.assume && detail::has_parameters(ring.field());
  }

  // Over the field as it is.
  void run() {
    const auto by_course = [&](const Options& course) {
      basis = std::make_unique<Polynomials>(
          reduced_basis(detail::course_basis(generators, course), course.observe));
    };
    if (assumes()) {
      record_a_run();
    } else if (!detail::try_course(ring, generators, options, detail::is_prime_field(ring.field()),
                                   by_course)) {
      packed = std::make_unique<detail::engine::Basis>(
          detail::engine::reduced_basis(ring, generators, detail::engine_settings(options)));
      proved = packed->proved;
    }
  }

  // The basis is then known too. If it was before, the observer has heard a run already.
  void record_a_run() {
    Options recording = options;
    recording.assume = nullptr;
    const bool has_basis = basis || packed;
    if (has_basis) recording.observe = nullptr;
    detail::Derivation record = detail::any_derivation(ring, generators, recording);
    if (!has_basis) basis = std::make_unique<Polynomials>(detail::final_basis(record));
    derivation = std::move(record);
    owes_assumptions = assumes();
  }

  // Apart from the run, so that a race does not count it.
  void assume_for_the_record() {
    if (!owes_assumptions || !derivation) return;
    detail::assume_for_basis(ring, *derivation, options.assume);
    owes_assumptions = false;
  }

  const detail::Derivation& derive() {
    const auto lock = take_turn();
    if (!derivation) record_a_run();
    assume_for_the_record();
    return *derivation;  // NOLINT(bugprone-unchecked-optional-access): it has just been recorded
  }

  Ring ring;
  Polynomials generators;
  Options options;
  std::mutex computing;
  std::unique_ptr<const Polynomials> basis;
  std::unique_ptr<const detail::engine::Basis> packed;  // unpacked only on demand
  std::optional<detail::Derivation> derivation;
  bool proved = true;
  bool owes_assumptions = false;
};

Ideal::Ideal(const Ring& ring, Polynomials generators, Options options)
    : state_(std::make_shared<State>(ring, std::move(generators), std::move(options))) {
  detail::require_in_ring(state_->generators, ring);
}

const Ring& Ideal::ring() const { return state_->ring; }

const Polynomials& Ideal::generators() const { return state_->generators; }

const Options& Ideal::options() const { return state_->options; }

const Polynomials& Ideal::basis() const {
  state_->compute();
  const auto lock = state_->take_turn();
  if (state_->packed && !state_->basis) {
    const auto unpack = [&](const auto& list) {
      return detail::engine::to_polynomials(ring(), list);
    };
    state_->basis = std::make_unique<Polynomials>(std::visit(unpack, state_->packed->list));
  }
  return *state_->basis;
}

bool Ideal::is_proved() const {
  state_->compute();
  return state_->proved;
}

MonomialIdeal Ideal::leading_ideal() const {
  state_->compute();
  if (!state_->packed) return groebner::leading_ideal(ring(), basis());
  const auto leads = [](const auto& list) { return list.shape.leading_monomials(); };
  return {ring().variable_count(), std::visit(leads, state_->packed->list)};
}

Polynomial Ideal::normal_form(const Polynomial& f) const {
  detail::require_same_ring(ring(), f.ring());
  return remainder(f, basis());
}

bool Ideal::contains(const Polynomial& f) const { return normal_form(f).is_zero(); }

std::optional<Polynomials> Ideal::cofactors(const Polynomial& f) const {
  detail::require_same_ring(ring(), f.ring());
  // The shortest proof, when there is one, and the one that a student would find first.
  if (Division plain = divide(f, generators()); plain.remainder.is_zero()) return plain.quotients;

  if (!contains(f)) return std::nullopt;
  const detail::Derivation& derivation = state_->derive();
  const Division division = divide(f, derivation.list());
  if (!division.remainder.is_zero()) return std::nullopt;
  return derivation.in_generators(ring(), derivation.recipe_of(division.quotients));
}

std::optional<Polynomial> Ideal::element_not_in(const Ideal& other) const {
  detail::require_same_ring(ring(), other.ring());
  for (const Polynomial& g : generators()) {
    if (!other.contains(g)) return g;
  }
  return std::nullopt;
}

bool Ideal::operator==(const Ideal& other) const {
  detail::require_same_ring(ring(), other.ring());
  state_->compute();
  other.state_->compute();
  if (state_->packed && other.state_->packed)
    return state_->packed->list == other.state_->packed->list;
  return basis() == other.basis();
}

const detail::Derivation& detail::derivation_of(const Ideal& ideal) {
  return ideal.state_->derive();
}

std::vector<std::string> detail::spelled_basis(const Ideal& ideal, const Notation& notation) {
  ideal.state_->compute();
  if (!ideal.state_->packed) return spell_all(ideal.basis(), notation);
  const unsigned threads = engine::usable_threads(ideal.options().threads);
  const auto spell = [&](const auto& list) {
    return engine::spell_all(ideal.ring(), list, notation, threads);
  };
  return std::visit(spell, ideal.state_->packed->list);
}

}  // namespace groebner
