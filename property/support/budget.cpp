#include "support/budget.hpp"

#include <rapidcheck.h>

#include <algorithm>
#include <memory>

#include "groebner/order/leading_term.hpp"

namespace groebner {
namespace {

// An observer hears of a division only once it is over. These keep the next one short.
constexpr std::size_t max_terms = 200;
constexpr std::size_t max_degree = 40;
constexpr std::size_t max_words = 32;

std::size_t words(const Rational& q) {
  return q.is_zero() ? 0 : (msb(abs(numerator(q))) + msb(denominator(q))) / 64;
}

std::size_t words(const Scalar& c) {
  if (const auto* q = c.get_if<Rational>()) return words(*q);
  if (const auto* z = c.get_if<Gaussian>()) return words(z->real) + words(z->imaginary);
  return c.get_if<Residue>() != nullptr ? 0 : detail::size_of(c).words;
}

// Buchberger's algorithm ends since each new leading monomial lies outside the ideal of those
// before, and since each list has only so many pairs.
class Progress {
 public:
  void require(const Step& step) {
    if (std::holds_alternative<PairSkipped>(step)) return;
    const auto* round = std::get_if<RoundStarted>(&step);
    if (round != nullptr && round->number > 1) return;
    const auto* divided = std::get_if<PairDivided>(&step);
    const std::size_t size = divided != nullptr ? divided->division.quotients.size() : 0;
    if (size < size_) *this = {};  // another run has begun
    size_ = size;
    if (divided == nullptr) return;
    if (++idle_ > 2 * size * size)
      RC_FAIL("the run does not end: it divides its pairs again and again");
    if (!divided->added) return;
    const Monomial& lead = leading_monomial(divided->division.remainder);
    const bool is_old = std::ranges::any_of(leads_, [&](const auto& earlier) {
      return earlier.second < size && divides(earlier.first, lead);
    });
    // A few may come from a second run with the same observer.
    old_in_a_row_ = is_old ? old_in_a_row_ + 1 : 0;
    if (old_in_a_row_ == 8)
      RC_FAIL("the run does not end: new elements leave the leading ideal as it was");
    leads_.emplace_back(lead, size);
    idle_ = 0;
  }

 private:
  std::vector<std::pair<Monomial, std::size_t>> leads_;  // each with the number of its divisors
  std::size_t size_ = 0;
  std::size_t idle_ = 0;
  std::size_t old_in_a_row_ = 0;
};

}  // namespace

void Budget::spend(std::size_t units) {
  if (units > units_left_) RC_DISCARD("the sample needs too much work");
  units_left_ -= units;
}

void Budget::spend(const Polynomial& f) {
  for (const Term& term : f.terms()) {
    const std::size_t size = words(term.coefficient);
    if (f.terms().size() > max_terms || term.monomial.degree() > max_degree || size > max_words) {
      RC_DISCARD("a polynomial grew too large");
    }
    spend(1 + size);
  }
}

void Budget::spend(const Step& step) {
  spend();
  if (const auto* divided = std::get_if<PairDivided>(&step)) {
    spend(divided->division.quotients.size());
    spend(divided->division.remainder);
    for (const Polynomial& q : divided->division.quotients) spend(q);
  } else if (const auto* reduced = std::get_if<ElementReduced>(&step)) {
    spend(reduced->division.remainder);
  }
}

Observer within_budget(const Observer& observe, Budget budget) {
  // Shared, because the algorithms copy their observer.
  return [observe, left = std::make_shared<Budget>(budget),
          progress = std::make_shared<Progress>()](const Step& step) {
    progress->require(step);
    left->spend(step);
    if (observe) observe(step);
  };
}

}  // namespace groebner
