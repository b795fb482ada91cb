#include "groebner/monomial/standard_monomials.hpp"

#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include "groebner/algebra/error.hpp"
#include "groebner/monomial/slice.hpp"

namespace groebner {
namespace {

constexpr std::size_t max_standard_monomials = 1'000'000;

bool contains_a_power_of_every_variable(const MonomialIdeal& ideal) {
  for (std::size_t i = 0; i < ideal.variable_count(); ++i) {
    const auto is_power = [&](const Monomial& corner) { return corner[i] == corner.degree(); };
    if (std::ranges::none_of(ideal.corners(), is_power)) return false;
  }
  return true;
}

// Slices change only at the height of a corner, so each layer between two is counted at once.
Integer count_by_layers(const MonomialIdeal& ideal) {
  if (ideal.variable_count() == 0) return ideal.corners().empty() ? 1 : 0;
  std::set<Exponent> heights;
  for (const Monomial& corner : ideal.corners()) heights.insert(corner.exponents().back());
  Integer count = 0;
  Exponent bottom = 0;
  for (const Exponent top : heights) {
    if (top > bottom) count += (top - bottom) * count_by_layers(detail::slice(ideal, bottom));
    bottom = top;
  }
  return count;
}

// Counts like an odometer, whose wheel returns to 0 when it reaches the ideal.
bool advance(std::vector<Exponent>& alpha, const MonomialIdeal& ideal) {
  for (std::size_t i = alpha.size(); i-- > 0;) {
    ++alpha[i];
    if (!ideal.contains(Monomial(alpha))) return true;
    alpha[i] = 0;
  }
  return false;
}

}  // namespace

std::optional<Integer> count_standard_monomials(const MonomialIdeal& ideal) {
  if (!contains_a_power_of_every_variable(ideal)) return std::nullopt;
  return count_by_layers(ideal);
}

std::optional<Monomials> standard_monomials(const MonomialIdeal& ideal) {
  const std::optional<Integer> count = count_standard_monomials(ideal);
  if (!count) return std::nullopt;
  if (*count > max_standard_monomials) {
    throw LimitError("there are " + count->str() + " standard monomials, and the limit for a " +
                     "list of them is " + std::to_string(max_standard_monomials));
  }
  Monomials standard;
  std::vector<Exponent> alpha(ideal.variable_count());
  for (bool more = *count > 0; more; more = advance(alpha, ideal)) standard.emplace_back(alpha);
  return standard;
}

}  // namespace groebner
