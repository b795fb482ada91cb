#include "groebner/order/order_laws.hpp"

#include <utility>
#include <vector>

namespace groebner::theory {
namespace {

// All pairs (a, b) from the sample with a ≤ b.
std::vector<std::pair<Monomial, Monomial>> inequalities(const Greater& greater,
                                                        const Monomials& sample) {
  std::vector<std::pair<Monomial, Monomial>> pairs;
  for (const Monomial& a : sample) {
    for (const Monomial& b : sample) {
      if (a == b || greater(b, a)) pairs.emplace_back(a, b);
    }
  }
  return pairs;
}

}  // namespace

std::optional<Monomials> product_counterexample(const Greater& greater, const Monomials& sample) {
  const auto pairs = inequalities(greater, sample);
  for (const auto& [a, b] : pairs) {
    for (const auto& [c, d] : pairs) {
      if ((a != b || c != d) && !greater(b * d, a * c)) return Monomials{a, b, c, d};
    }
  }
  return std::nullopt;
}

std::optional<Monomials> divisor_counterexample(const Greater& greater, const Monomials& sample) {
  for (const Monomial& a : sample) {
    for (const Monomial& b : sample) {
      if (divides(a, b) && a != b && !greater(b, a)) return Monomials{a, b};
    }
  }
  return std::nullopt;
}

bool orders_by_degree(const Greater& greater, Exponent degree) {
  for (Exponent i = 0; i <= degree; ++i) {
    for (Exponent j = 0; j <= degree; ++j) {
      if (greater(Monomial{i}, Monomial{j}) != (i > j)) return false;
    }
  }
  return true;
}

std::optional<Monomials> finite_descent(const Greater& greater, const Monomial& start,
                                        const NextMonomial& next, std::size_t patience) {
  Monomials chain{start};
  while (chain.size() <= patience) {
    Monomial following = next(chain.back());
    if (!greater(chain.back(), following)) return chain;
    chain.push_back(std::move(following));
  }
  return std::nullopt;
}

}  // namespace groebner::theory
