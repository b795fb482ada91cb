#include "groebner/text/expression/expansion.hpp"

#include <string_view>
#include <utility>
#include <vector>

namespace groebner::detail {
namespace {

Term power_of(Term base, Exponent n, Term one, Budget& budget) {
  for (; n > 0; n /= 2) {
    if (n % 2 == 1) one = budget.product(one, base);
    if (n > 1) base = budget.product(base, base);
  }
  return one;
}

}  // namespace

std::size_t Sum::ByMonomial::operator()(const Term* term) const {
  const std::vector<Exponent>& exponents = term->monomial.exponents();
  const auto* bytes = reinterpret_cast<const char*>(exponents.data());
  return std::hash<std::string_view>{}({bytes, exponents.size() * sizeof(Exponent)});
}

void Sum::add(Term term, Budget& budget) {
  const auto [like, is_new] = index_.insert(&terms_.emplace_back(std::move(term)));
  if (is_new) return;
  budget.add((*like)->coefficient, terms_.back().coefficient);
  terms_.pop_back();
}

Expansion Sum::finish() && {
  terms_.remove_if([](const Term& term) { return term.coefficient.is_zero(); });
  return std::move(terms_);
}

Expansion expand_product(const Expansion& f, const Expansion& g, Budget& budget) {
  budget.require(std::uint64_t{2} * f.size() * g.size());
  Sum product;
  for (const Term& a : f) {
    for (const Term& b : g) product.add(budget.product(a, b), budget);
  }
  return std::move(product).finish();
}

// The binomial theorem for (t + g)^n. It takes far fewer steps than squaring, or than n products.
Expansion expand_power(Expansion f, Exponent n, const Field& field, Budget& budget) {
  const Term t = std::move(f.front());
  f.pop_front();
  const Expansion& g = f;
  const Term one{field.one(), Monomial::one(t.monomial.variable_count())};
  if (g.empty()) return {power_of(t, n, one, budget)};
  // A hopeless case need not be tried: the binomial coefficients have up to n bits each, and the
  // powers of a sum g soon have more terms than their exponent.
  const std::uint64_t n_squared = std::uint64_t{n} * n;
  budget.require(g.size() > 1 ? 2 * n_squared : n + n_squared / 2048);

  std::vector<Term> powers_of_t{one};
  while (powers_of_t.size() <= n) powers_of_t.push_back(budget.product(powers_of_t.back(), t));
  Sum sum;
  Expansion power_of_g{one};
  Scalar binomial{Rational(1)};
  for (Exponent k = 0;; ++k) {
    Term factor = std::move(powers_of_t[n - k]);
    budget.multiply(factor.coefficient, field.element(*binomial.get_if<Rational>()));
    for (const Term& term : power_of_g) sum.add(budget.product(factor, term), budget);
    if (k == n) return std::move(sum).finish();
    power_of_g = expand_product(power_of_g, g, budget);
    budget.multiply(binomial, Scalar(Rational(n - k) / (k + 1)));
  }
}

}  // namespace groebner::detail
