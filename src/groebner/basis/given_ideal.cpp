#include "groebner/basis/given_ideal.hpp"

#include <algorithm>
#include <cstddef>

#include "groebner/algebra/error.hpp"

namespace groebner::theory {
namespace {

std::optional<Point> first_point_off(const Polynomial& f, const std::vector<Point>& points) {
  for (const Point& point : points) {
    if (!value_at(f, point).is_zero()) return point;
  }
  return std::nullopt;
}

// It is 1 at its own point, and 0 at the points of the interpolants before it.
struct Interpolant {
  Point point;
  Polynomial polynomial;
};

// Newton's interpolation, from the smallest monomial up. A monomial leads a member exactly when
// smaller ones can imitate it at every point. Each that they can't uses up a point, so this ends.
std::optional<Polynomial> vanishing_and_led_outside(const MonomialIdeal& known, const Ring& ring,
                                                    const std::vector<Point>& points) {
  const std::size_t n = ring.variable_count();
  const auto smaller = [&](const Monomial& a, const Monomial& b) {
    return ring.order().less(a, b);
  };
  std::vector<Interpolant> interpolants;
  for (Monomials pending{Monomial::one(n)}; !pending.empty();) {
    const Monomial m = std::ranges::min(pending, smaller);
    std::erase(pending, m);
    Polynomial f(ring, {ring.field().one(), m});
    for (const auto& [point, p] : interpolants) f -= value_at(f, point) * p;
    if (const auto point = first_point_off(f, points)) {
      interpolants.push_back({*point, (ring.field().one() / value_at(f, *point)) * f});
      for (std::size_t i = 0; i < n; ++i) pending.push_back(m * Monomial::variable(n, i));
    } else if (!known.contains(m)) {
      return f;
    }
  }
  return std::nullopt;
}

}  // namespace

GivenIdeal vanishing_ideal(const Ring& ring, const std::vector<Point>& points) {
  for (const Point& point : points) {
    if (point.size() != ring.variable_count()) {
      throw InputError("a point needs one coordinate for each variable of " + ring.name());
    }
  }
  const auto contains = [=](const Polynomial& f) {
    detail::require_same_ring(ring, f.ring());
    return !first_point_off(f, points);
  };
  const auto member_led_outside = [=](const MonomialIdeal& known) {
    return vanishing_and_led_outside(known, ring, points);
  };
  return {ring, contains, member_led_outside};
}

}  // namespace groebner::theory
