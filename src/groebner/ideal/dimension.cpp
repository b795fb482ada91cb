#include "groebner/ideal/dimension.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <numeric>
#include <utility>

#include "groebner/ideal/elimination.hpp"

namespace groebner {
namespace {

// A polynomial in t, by exponent. Exponents can be huge, so it is sparse.
using Numerator = std::map<std::uint64_t, Integer>;

void add_shifted(Numerator& sum, int sign, std::uint64_t shift, const Numerator& summand) {
  for (const auto& [exponent, c] : summand) sum[exponent + shift] += sign * c;
  std::erase_if(sum, [](const auto& term) { return term.second == 0; });
}

// A power of the commonest variable that halves the corners, or nothing if they are coprime.
std::optional<Monomial> pivot_of(const MonomialIdeal& ideal) {
  std::optional<Monomial> pivot;
  std::size_t most = 1;
  for (std::size_t i = 0; i < ideal.variable_count(); ++i) {
    std::vector<Exponent> powers;
    for (const Monomial& corner : ideal.corners()) {
      if (corner[i] > 0) powers.push_back(corner[i]);
    }
    if (powers.size() <= most) continue;
    most = powers.size();
    std::ranges::sort(powers);
    pivot = Monomial::variable(ideal.variable_count(), i, powers[(most - 1) / 2]);
  }
  return pivot;
}

// J : m, the monomials that m multiplies into J.
MonomialIdeal colon(const MonomialIdeal& ideal, const Monomial& m) {
  Monomials generators;
  for (const Monomial& corner : ideal.corners()) generators.push_back(corner / gcd(corner, m));
  return {ideal.variable_count(), generators};
}

// The Hilbert series times (1 − t)ⁿ. A standard monomial is a multiple of the pivot, or is not.
Numerator hilbert_numerator(const MonomialIdeal& ideal) {
  const std::optional<Monomial> pivot = pivot_of(ideal);
  if (!pivot) {
    Numerator product{{0, 1}};
    for (const Monomial& corner : ideal.corners())
      add_shifted(product, -1, corner.degree(), Numerator(product));
    return product;
  }
  Monomials more = ideal.corners();
  more.push_back(*pivot);
  Numerator sum = hilbert_numerator({ideal.variable_count(), more});
  add_shifted(sum, 1, pivot->degree(), hilbert_numerator(colon(ideal, *pivot)));
  return sum;
}

// The c and Q(1) of a numerator (1 − t)ᶜ Q(t) that is not zero: differentiate until 1 is no root.
std::pair<std::size_t, Integer> codimension_and_degree(Numerator numerator) {
  for (std::size_t c = 0;; ++c) {
    Integer value = 0;
    for (const auto& term : numerator) value += term.second;
    if (value != 0) return {c, abs(value)};
    for (auto& [exponent, coefficient] : numerator)
      coefficient = coefficient * (Integer(exponent) - c) / (c + 1);
  }
}

std::optional<std::vector<Integer>> cancelled(const Numerator& numerator, std::size_t codimension) {
  const std::uint64_t degree = numerator.rbegin()->first - codimension;
  if (degree > max_hilbert_degree) return std::nullopt;
  std::vector<Integer> q(degree + 1);
  for (const auto& [exponent, c] : numerator) {
    if (exponent <= degree) q[exponent] = c;
  }
  for (std::size_t c = 0; c < codimension; ++c) std::partial_sum(q.begin(), q.end(), q.begin());
  return q;
}

// From the last variable to the first, each is set to 1 if that keeps the codimension.
std::vector<std::string> free_variables(const Ring& ring, MonomialIdeal ideal,
                                        std::size_t codimension) {
  const std::size_t n = ring.variable_count();
  std::vector<std::string> names;
  for (std::size_t i = n; names.size() + codimension < n && i-- > 0;) {
    const Monomial power = Monomial::variable(n, i, max_exponent);
    if (ideal.contains(power)) continue;
    MonomialIdeal without = colon(ideal, power);
    if (codimension_and_degree(hilbert_numerator(without)).first > codimension) continue;
    ideal = std::move(without);
    names.insert(names.begin(), ring.variables()[i]);
  }
  return names;
}

}  // namespace

Dimension dimension(const Ideal& ideal) {
  const Ideal graded = detail::under_grevlex(ideal);
  const MonomialIdeal leading = graded.leading_ideal();
  const Numerator numerator = hilbert_numerator(leading);
  if (numerator.empty()) return {-1, 0, std::vector<Integer>{0}, {}, graded.is_proved()};
  const auto [codimension, degree] = codimension_and_degree(numerator);
  return {static_cast<int>(leading.variable_count() - codimension), degree,
          cancelled(numerator, codimension), free_variables(ideal.ring(), leading, codimension),
          graded.is_proved()};
}

}  // namespace groebner
