#include "groebner/algebra/polynomial.hpp"

#include <algorithm>
#include <utility>

#include "groebner/algebra/error.hpp"
#include "groebner/algebra/reserve.hpp"
#include "groebner/algebra/stop.hpp"

namespace groebner {
namespace {

std::size_t longest_coefficient(const Polynomial& f) {
  std::size_t bits = 0;
  for (const Term& term : f.terms()) bits = std::max(bits, detail::size_of(term.coefficient).bits);
  return bits;
}

// Long fractions need greatest common divisors, whose time grows faster than their length.
std::uint64_t steps_for(const Term& term) {
  if (!detail::WorkLimit::is_set()) return 1;
  const std::uint64_t words = detail::size_of(term.coefficient).bits / 64;
  return 2 + words + (words * words / 64);
}

}  // namespace

Polynomial::Polynomial(const Ring& ring)
    : ring_(ring), terms_(detail::LargerMonomialFirst{&ring_.order()}) {}

Polynomial::Polynomial(const Ring& ring, Term term) : Polynomial(ring) { *this += std::move(term); }

Polynomial Polynomial::constant(const Ring& ring, Scalar value) {
  return {ring, {std::move(value), Monomial::one(ring.variable_count())}};
}

Polynomial Polynomial::variable(const Ring& ring, std::size_t index) {
  return {ring, {ring.field().one(), Monomial::variable(ring.variable_count(), index)}};
}

bool Polynomial::is_constant() const { return is_zero() || terms_.begin()->monomial.is_one(); }

Scalar Polynomial::coefficient(const Monomial& monomial) const {
  const Term absent{ring_.field().zero(), monomial};
  const auto found = terms_.find(absent);
  return found == terms_.end() ? absent.coefficient : found->coefficient;
}

Polynomial& Polynomial::operator+=(Term term) {
  detail::stop_if_asked(steps_for(term));  // all arithmetic passes here, so no algorithm need ask
  detail::require_variable_count(term.monomial, ring_.variable_count());
  if (!ring_.field().contains(term.coefficient)) {
    throw InputError("a coefficient from another field can't be used in " + ring_.name());
  }
  // Terms mostly arrive largest first, and then there is nothing to search for.
  const bool comes_last = is_zero() || terms_.key_comp()(*terms_.rbegin(), term);
  auto place = comes_last ? terms_.end() : terms_.lower_bound(term);
  if (place != terms_.end() && place->monomial == term.monomial) {
    term.coefficient += place->coefficient;
    place = terms_.erase(place);
  }
  if (!term.coefficient.is_zero()) terms_.insert(place, std::move(term));
  return *this;
}

Polynomial& Polynomial::operator+=(Polynomial other) {
  detail::require_same_ring(ring_, other.ring_);
  while (!other.is_zero()) *this += other.take_first_term();
  return *this;
}

Polynomial& Polynomial::operator-=(Polynomial other) {
  detail::require_same_ring(ring_, other.ring_);
  while (!other.is_zero()) *this -= other.take_first_term();
  return *this;
}

bool Polynomial::operator==(const Polynomial& other) const {
  detail::require_same_ring(ring_, other.ring_);
  return terms_ == other.terms_;
}

Term Polynomial::take_first_term() { return std::move(terms_.extract(terms_.begin()).value()); }

Polynomial operator+(Polynomial f, Polynomial g) { return std::move(f += std::move(g)); }

Polynomial operator-(Polynomial f, Polynomial g) { return std::move(f -= std::move(g)); }

Polynomial operator-(Polynomial f) {
  Polynomial zero(f.ring());
  return std::move(zero) - std::move(f);
}

Polynomial operator*(const Scalar& factor, const Polynomial& f) {
  return Term{factor, Monomial::one(f.ring().variable_count())} * f;
}

Polynomial operator*(const Monomial& factor, const Polynomial& f) {
  return Term{f.ring().field().one(), factor} * f;
}

Polynomial operator*(const Term& factor, const Polynomial& f) {
  Polynomial product(f.ring());
  for (const Term& term : f.terms()) product += factor * term;
  return product;
}

Polynomial operator*(const Polynomial& f, const Polynomial& g) {
  detail::require_same_ring(f.ring(), g.ring());
  detail::require_room_for(longest_coefficient(f) + longest_coefficient(g));
  Polynomial product(f.ring());
  for (const Term& a : f.terms()) {
    for (const Term& b : g.terms()) product += a * b;
  }
  return product;
}

Polynomial power(const Polynomial& f, Exponent n) {
  if (n == 0) return Polynomial::constant(f.ring(), f.ring().field().one());
  const Polynomial root = power(f, n / 2);
  return n % 2 == 0 ? root * root : root * root * f;
}

std::uint64_t total_degree(const Polynomial& f) {
  if (f.is_zero()) throw InputError("the zero polynomial has no degree");
  std::uint64_t degree = 0;
  for (const Term& term : f.terms()) degree = std::max(degree, term.monomial.degree());
  return degree;
}

Polynomial change_ring(const Polynomial& f, const Ring& target) {
  if (f.ring().field() != target.field()) {
    throw InputError("can't move a polynomial from " + f.ring().name() + " to another field");
  }
  const std::vector<std::string>& names = target.variables();
  std::vector<std::size_t> new_index;
  for (const std::string& name : f.ring().variables()) {
    new_index.push_back(static_cast<std::size_t>(std::ranges::find(names, name) - names.begin()));
  }
  Polynomial moved(target);
  for (const auto& [coefficient, monomial] : f.terms()) {
    std::vector<Exponent> exponents(names.size());
    for (std::size_t i = 0; i < new_index.size(); ++i) {
      if (monomial[i] == 0) continue;
      if (new_index[i] == names.size()) {
        throw InputError(target.name() + " has no variable " + f.ring().variables()[i]);
      }
      exponents[new_index[i]] = monomial[i];
    }
    moved += Term{coefficient, Monomial(std::move(exponents))};
  }
  return moved;
}

void detail::require_in_ring(const Polynomials& polynomials, const Ring& ring) {
  for (const Polynomial& f : polynomials) require_same_ring(ring, f.ring());
}

void detail::require_one_ring(const Polynomials& polynomials) {
  if (!polynomials.empty()) require_in_ring(polynomials, polynomials.front().ring());
}

}  // namespace groebner
