#include "groebner/ideal/ideal.hpp"

#include <mutex>
#include <utility>

#include "groebner/basis/leading_ideal.hpp"
#include "groebner/reduced/derivation.hpp"
#include "groebner/reduced/reduced_basis.hpp"

namespace groebner {

struct Ideal::State {
  State(const Ring& ring, Polynomials generators, Options options)
      : ring(ring), generators(std::move(generators)), options(std::move(options)) {}

  // The observer hears the first run only: a second one repeats it to record the derivation.
  void compute(detail::Derivation* record) {
    Options run = options;
    if (basis) run.observe = nullptr;
    if (record != nullptr) {
      run.observe = [record, observe = run.observe](const Step& step) {
        record->record(step);
        if (observe) observe(step);
      };
    }
    Polynomials result = reduced_basis(groebner_basis(generators, run), run.observe);
    if (!basis) basis = std::move(result);
  }

  Ring ring;
  Polynomials generators;
  Options options;
  std::mutex computing;
  std::optional<Polynomials> basis;
  std::unique_ptr<const detail::Derivation> derivation;
};

Ideal::Ideal(const Ring& ring, Polynomials generators, Options options)
    : state_(std::make_shared<State>(ring, std::move(generators), std::move(options))) {
  detail::require_in_ring(state_->generators, ring);
}

const Ring& Ideal::ring() const { return state_->ring; }

const Polynomials& Ideal::generators() const { return state_->generators; }

const Polynomials& Ideal::basis() const {
  const std::scoped_lock lock(state_->computing);
  if (!state_->basis) state_->compute(nullptr);
  return *state_->basis;
}

MonomialIdeal Ideal::leading_ideal() const { return groebner::leading_ideal(ring(), basis()); }

Polynomial Ideal::normal_form(const Polynomial& f) const {
  detail::require_same_ring(ring(), f.ring());
  return remainder(f, basis());
}

bool Ideal::contains(const Polynomial& f) const { return normal_form(f).is_zero(); }

std::optional<Polynomials> Ideal::cofactors(const Polynomial& f) const {
  detail::require_same_ring(ring(), f.ring());
  // The shortest proof, when there is one, and the one that a student would find first.
  if (Division plain = divide(f, generators()); plain.remainder.is_zero()) return plain.quotients;

  const std::scoped_lock lock(state_->computing);
  if (!state_->derivation) {
    auto derivation = std::make_unique<detail::Derivation>(generators());
    state_->compute(derivation.get());
    state_->derivation = std::move(derivation);
  }
  const detail::Derivation& derivation = *state_->derivation;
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
  return basis() == other.basis();
}

}  // namespace groebner
