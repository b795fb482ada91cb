#include "groebner/solve/ranking.hpp"

#include <algorithm>

#include "groebner/algebra/stop.hpp"

namespace groebner::detail::solving {
namespace {

using RealBall = Owned<arb_struct>;

// Well within the accuracy of a ball for digits_for_ranking.
constexpr slong bits_that_tie = 150;

std::weak_ordering sign_of(const arb_struct* x) {
  if (arb_is_negative(x) != 0) return std::weak_ordering::less;
  return arb_is_positive(x) != 0 ? std::weak_ordering::greater : std::weak_ordering::equivalent;
}

// Narrower balls must not tell apart what wider ones can't, so the margin is fixed. A tie does not
// prove the numbers equal: it says only that they agree to about `bits_that_tie` bits.
std::weak_ordering roughly(const arb_struct* a, const arb_struct* b) {
  RealBall difference;
  arb_sub(difference, a, b, 64);
  Magnitude margin;
  arb_get_mag(margin, a);
  Magnitude other;
  arb_get_mag(other, b);
  mag_max(margin, margin, other);
  mag_mul_2exp_si(margin, margin, -bits_that_tie);
  mag_set(arb_radref(static_cast<arb_struct*>(difference)), margin);
  return sign_of(difference);
}

// For coordinates that have their minimal polynomials. Different minimal polynomials share no root,
// equal ones share one Roots (see Collector::candidates_for), and its boxes hold different roots.
bool are_the_same_root(const Coordinate& a, const Coordinate& b) {
  return a.box == b.box && a.conjugates == b.conjugates;
}

Ball refined(const Coordinate& z, slong accuracy) {
  return has_accurate_parts(z.ball, accuracy) ? z.ball : z.conjugates->parts(z.box, accuracy);
}

// No ball shows two real parts to be equal. So this takes the sign of Re d + ε Im d, for the
// difference d ≠ 0 and ε = π/2^tilt. That sum is not zero: if Im d = 0 it is d, and otherwise a
// zero would make π = −2^tilt·Re d/Im d algebraic. So enough digits always decide, and all decide
// alike.
//
// The sign is that of Im d if Re d = 0, and that of Re d if |Re d| > ε|Im d|. The tilt is not a
// proved bound: real parts that differ by still less are treated as equal.
std::weak_ordering of_distinct_roots(const Coordinate& a, const Coordinate& b) {
  const std::size_t height =
      std::max(bits(a.conjugates->polynomial()), bits(b.conjugates->polynomial()));
  const slong tilt = 4096 + (16 * static_cast<slong>(height));
  for (slong accuracy = 128;;
       accuracy = accuracy < 512 ? 512 : std::max(tilt + 256, 2 * accuracy)) {
    const Ball z = refined(a, accuracy);
    Ball d;
    acb_sub(d, z, refined(b, accuracy), accuracy);
    if (a.conjugates == b.conjugates && a.conjugates->mirrors(z, b.box)) arb_zero(acb_realref(d));
    RealBall sum;
    arb_const_pi(sum, accuracy);
    arb_mul_2exp_si(sum, sum, -tilt);
    arb_mul(sum, sum, acb_imagref(d), accuracy);
    arb_add(sum, sum, acb_realref(d), accuracy);
    if (const std::weak_ordering sign = sign_of(sum); std::is_neq(sign)) return sign;
  }
}

}  // namespace

std::weak_ordering ranking(const Coordinate& a, const Coordinate& b) {
  stop_if_asked();
  if (a.conjugates && b.conjugates) {
    return are_the_same_root(a, b) ? std::weak_ordering::equivalent : of_distinct_roots(a, b);
  }
  const std::weak_ordering by_real_part = roughly(acb_realref(a.ball), acb_realref(b.ball));
  return std::is_neq(by_real_part) ? by_real_part
                                   : roughly(acb_imagref(a.ball), acb_imagref(b.ball));
}

}  // namespace groebner::detail::solving
