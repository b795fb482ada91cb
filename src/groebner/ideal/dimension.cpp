#include "groebner/ideal/dimension.hpp"

#include <cstdint>
#include <numeric>
#include <utility>

#include "groebner/algebra/stop.hpp"
#include "groebner/engine/monomials/hilbert_numerator.hpp"
#include "groebner/ideal/other_rings.hpp"
#include "groebner/monomial/standard_monomials.hpp"

namespace groebner {
namespace {

constexpr std::size_t max_hilbert_degree = 1'000'000;

using detail::engine::colon;
using detail::engine::hilbert_numerator;
using Numerator = detail::engine::HilbertNumerator;

// The c and Q(1) of a numerator (1 − t)ᶜ Q(t) that is not zero: differentiate until 1 is no root.
std::pair<std::size_t, Integer> codimension_and_degree(Numerator numerator) {
  for (std::size_t c = 0;; ++c) {
    detail::stop_if_asked();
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
  std::vector<Integer> q(static_cast<Exponent>(degree + 1));
  for (const auto& [exponent, c] : numerator) {
    if (exponent <= degree) q[static_cast<Exponent>(exponent)] = c;
  }
  for (std::size_t c = 0; c < codimension; ++c) {
    detail::stop_if_asked();
    std::partial_sum(q.begin(), q.end(), q.begin());
  }
  return q;
}

}  // namespace

// From the last variable to the first, each is set to 1 if that keeps the codimension.
std::vector<std::string> detail::free_variables(const std::vector<std::string>& variables,
                                                MonomialIdeal leading, std::size_t codimension) {
  const std::size_t n = variables.size();
  std::vector<std::string> names;
  for (std::size_t i = n; names.size() + codimension < n && i-- > 0;) {
    const Monomial power = Monomial::variable(n, i, max_exponent);
    if (leading.contains(power)) continue;
    MonomialIdeal without = colon(leading.corners(), power);
    if (codimension_and_degree(hilbert_numerator(without)).first > codimension) continue;
    leading = std::move(without);
    names.insert(names.begin(), variables[i]);
  }
  return names;
}

Dimension detail::dimension_of(const std::vector<std::string>& variables,
                               const MonomialIdeal& leading) {
  const Numerator numerator = hilbert_numerator(leading);
  if (numerator.empty()) return {-1, 0, std::vector<Integer>{0}, {}, true};
  const auto [codimension, degree] = codimension_and_degree(numerator);
  return {static_cast<int>(leading.variable_count() - codimension), degree,
          cancelled(numerator, codimension),
          detail::free_variables(variables, leading, codimension), true};
}

Dimension dimension(const Ideal& ideal) {
  const Ideal graded = detail::under_grevlex(ideal);
  Dimension size = detail::dimension_of(ideal.ring().variables(), graded.leading_ideal());
  size.proved = graded.is_proved();
  return size;
}

std::size_t detail::degree_of(const Ideal& ideal) {
  return count_standard_monomials(ideal.leading_ideal()).value_or(0).convert_to<std::size_t>();
}

}  // namespace groebner
