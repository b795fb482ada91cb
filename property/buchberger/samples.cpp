#include "buchberger/samples.hpp"

#include "groebner/order/leading_term.hpp"

namespace groebner {

Polynomials partly_completed(const Polynomials& generators) {
  Polynomials list = groebner_basis(generators);
  const std::size_t size = *gen::between(generators.size(), list.size());
  list.erase(list.begin() + static_cast<std::ptrdiff_t>(size), list.end());
  return list;
}

Pair random_pair(std::size_t size) {
  RC_PRE(size >= 2U);
  const std::size_t second = *gen::between(1, size - 1);
  return {*gen::index(second), second};
}

theory::ReductionChain random_reduction(const Polynomial& f, const Polynomials& list) {
  Budget budget(5'000);
  return theory::normalise(f, list, [&](const std::vector<theory::Reduction>& steps) {
    const std::size_t choice = *gen::index(steps.size());
    budget.spend(steps[choice].result);
    return choice;
  });
}

Polynomials wasteful_representation(const Ring& ring, const Polynomials& list) {
  Polynomials h = *gen::polynomials(ring, list.size(), list.size(), {.terms = 2, .degree = 1});
  const auto [i, j] = random_pair(list.size());
  const Term factor = *gen::term(ring, 1);
  h[i] += factor * list[j];
  h[j] -= factor * list[i];
  return h;
}

bool stays_below(const Polynomials& h, const Polynomials& list, const Monomial& bound) {
  for (std::size_t i = 0; i < list.size(); ++i) {
    const Polynomial product = h.at(i) * list[i];
    if (!product.is_zero() && !product.ring().order().less(leading_monomial(product), bound)) {
      return false;
    }
  }
  return true;
}

}  // namespace groebner
