#include "groebner/solve/field_values.hpp"

#include <algorithm>

#include "groebner/algebra/stop.hpp"
#include "groebner/ideal/components.hpp"
#include "groebner/ideal/eliminant.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner::detail::solving {
namespace {

constexpr std::uint64_t steps_to_find_values = 300'000;
constexpr slong bits_to_compare = 256;

Ball ball_of(const Scalar& element, const Field& field, const std::vector<Coordinate>& constants) {
  Ball sum;
  for (const auto& [number, powers] : written(element).numerator) {
    Ball term;
    acb_set_fmpq(term, Fmpq(number), bits_to_compare);
    for (const auto& [name, exponent] : powers) {
      const auto k =
          static_cast<std::size_t>(constant_named(field, name) - constants_of(field).data());
      Ball factor;
      acb_pow_ui(factor, constants[k].ball, exponent, bits_to_compare);
      acb_mul(term, term, factor, bits_to_compare);
    }
    acb_add(sum, sum, term, bits_to_compare);
  }
  return sum;
}

std::vector<Scalar> roots_of_eliminant(const Ideal& ideal, std::size_t variable) {
  std::vector<Scalar> roots;
  const Polynomial m = eliminant(ideal, Polynomial::variable(ideal.ring(), variable)).value;
  for (const Polynomial& factor : detail::irreducible_factors(m)) {
    if (total_degree(factor) == 1) roots.push_back(-monic(factor).coefficient(Monomial{0}));
  }
  return roots;
}

}  // namespace

// A root r of the eliminant is an eigenvalue of multiplication by the variable. By the proof of the
// book's counting-solutions, it is therefore the value at some solution. That solution is among
// `points`, and its ball meets the ball of r, since both hold r. So r is the value at one of the
// points that are `near`. If these all have the same root of the same minimal polynomial for their
// value, then r is the value at each. Otherwise nothing is concluded.
std::vector<std::optional<Scalar>> values_in_field(const std::vector<Ideal>& ideals,
                                                   std::size_t variable,
                                                   const std::vector<ComplexPoint>& points,
                                                   const std::vector<Coordinate>& constants) {
  std::vector<std::optional<Scalar>> values(points.size());
  for (const Ideal& ideal : ideals) {
    const auto roots =
        within(steps_to_find_values, [&] { return roots_of_eliminant(ideal, variable); });
    for (const Scalar& root : roots.value_or(std::vector<Scalar>{})) {
      const Ball ball = ball_of(root, ideal.ring().field(), constants);
      std::vector<std::size_t> near;
      for (std::size_t j = 0; j < points.size(); ++j) {
        if (acb_overlaps(points[j].coordinates[variable].ball, ball) != 0) near.push_back(j);
      }
      const auto is_the_first = [&](std::size_t j) {
        const Coordinate& first = points[near.front()].coordinates[variable];
        const Coordinate& other = points[j].coordinates[variable];
        return j == near.front() ||
               (first.conjugates && first.conjugates == other.conjugates && first.box == other.box);
      };
      if (!std::ranges::all_of(near, is_the_first)) continue;
      for (const std::size_t j : near) values[j] = root;
    }
  }
  return values;
}

}  // namespace groebner::detail::solving
