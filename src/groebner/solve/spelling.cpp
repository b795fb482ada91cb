#include "groebner/solve/spelling.hpp"
#include "groebner/algebra/stop.hpp"

#include <cmath>
#include <cstdint>
#include <numbers>
#include <utility>

namespace groebner::detail::solving {
namespace {

Rational power_of_ten(std::int64_t exponent) {
  stop_if_asked();
  const Rational power = pow(Integer(10), static_cast<unsigned>(std::abs(exponent)));
  return exponent < 0 ? 1 / power : power;
}

// The e with 10ᵉ ≤ size < 10ᵉ⁺¹.
std::int64_t decimal_exponent(const Rational& size) {
  const double bits =
      static_cast<double>(msb(numerator(size))) - static_cast<double>(msb(denominator(size)));
  std::int64_t exponent = std::llround(bits * std::numbers::ln2 / std::numbers::ln10) - 2;
  while (power_of_ten(exponent + 1) <= size) ++exponent;
  return exponent;
}

// d.ddd × 10ᵉ, without the power of ten where that makes up no digits and few zeros.
std::string with_point(std::string figures, std::int64_t exponent, std::size_t digits) {
  const bool plain = exponent >= -5 && std::cmp_less(exponent, digits);
  if (plain && exponent < 0)
    return "0." + std::string(static_cast<std::size_t>(-exponent - 1), '0') + figures;
  const std::size_t whole = plain ? static_cast<std::size_t>(exponent) + 1 : 1;
  if (figures.size() > whole) {
    figures.insert(whole, ".");
  } else {
    figures.resize(whole, '0');
  }
  return plain ? figures : figures + "e" + std::to_string(exponent);
}

std::string rounded(const Rational& value, std::size_t digits, bool is_exact) {
  if (value == 0) return "0";
  std::int64_t exponent = decimal_exponent(abs(value));
  const Rational scaled =
      abs(value) * power_of_ten(static_cast<std::int64_t>(digits) - 1 - exponent);
  std::string figures =
      Integer((2 * numerator(scaled) + denominator(scaled)) / (2 * denominator(scaled))).str();
  if (figures.size() > digits) ++exponent;  // 9.99… became 10
  figures.resize(digits);
  if (is_exact && denominator(scaled) == 1) figures.erase(figures.find_last_not_of('0') + 1);
  return (value < 0 ? "-" : "") + with_point(figures, exponent, digits);
}

}  // namespace

std::pair<Integer, Integer> square_and_rest(Integer n) {
  Integer k = 1;
  Integer rest = n < 0 ? -1 : 1;
  n = abs(n);
  for (unsigned p = 2; p < 10'000 && n > 1; ++p) {
    stop_if_asked();
    for (; n % (p * p) == 0; n /= p * p) k *= p;
    for (; n % p == 0; n /= p) rest *= p;
  }
  const Integer root = sqrt(n);
  return root * root == n ? std::pair{k * root, rest} : std::pair{k, rest * n};
}

namespace {

Formula number(const Integer& n) { return symbol(n.str()); }

Formula square_root(const Formula& x) {
  return {"sqrt(" + x.plain + ")", "\\sqrt{" + x.latex + "}"};
}

Formula times(const Integer& factor, const Formula& x) {
  if (abs(factor) == 1) return symbol(factor < 0 ? "-" : "") + x;
  return number(factor) + Formula{"*", " "} + x;
}

Formula over(const Formula& top, const Integer& bottom, bool is_sum) {
  if (bottom == 1) return top;
  const bool sign_first = !is_sum && top.latex.starts_with('-');
  return {(is_sum ? "(" + top.plain + ")" : top.plain) + "/" + bottom.str(),
          (sign_first ? "-\\frac{" + top.latex.substr(1) : "\\frac{" + top.latex) + "}{" +
              bottom.str() + "}"};
}

// (u + v√r)/s, in lowest terms.
struct Surd {
  // A root of ax² + bx + c, where a is positive.
  Surd(const Integer& a, const Integer& b, const Integer& c, bool plus) {
    std::tie(v, r) = square_and_rest(b * b - 4 * a * c);
    const Integer common = gcd(gcd(b, v), 2 * a);
    u = -b / common;
    v = (plus ? v : -v) / common;
    s = 2 * a / common;
  }

  [[nodiscard]] Formula top(const std::optional<Formula>& unit) const {
    const Formula root = times(v, unit && r == -1 ? *unit : square_root(number(r)));
    return u < 0 && v > 0 && r > 0 ? sum_of(root, number(u)) : sum_of(number(u), root);
  }

  Integer u, v, r, s;
};

// ±√((u + v√r)/s) is ±√(su + sv√r)/s, and squares come out from under the root.
Formula square_root_of(Surd square, bool plus, const std::optional<Formula>& unit) {
  const Integer content = gcd(square.u, square.v);
  const auto [outside, inside] = square_and_rest(content * square.s);
  square.u = square.u / content * inside;
  square.v = square.v / content * inside;
  const Integer common = gcd(outside, square.s);
  return over(times((plus ? outside : -outside) / common, square_root(square.top(unit))),
              square.s / common, false);
}

// The roots of ax⁴ + bx² + c, with a > 0, are ±√y₊ and ±√y₋, where y± = (−b ± √(b² − 4ac))/2a and
// each root is the principal one. Their order (real ones first, then by real and by imaginary part)
// settles both signs:
//
// 1. If c < 0, then y₋ < 0 < y₊. The order is −√y₊, √y₊, −√y₋, √y₋.
// 2. If c > 0, b² > 4ac and b < 0, then 0 < y₋ < y₊. The order is −√y₊, −√y₋, √y₋, √y₊.
// 3. If c > 0, b² > 4ac and b > 0, then y₋ < y₊ < 0. The order is −√y₋, −√y₊, √y₊, √y₋.
// 4. If b² < 4ac, then √y± = u ± vi with u and v positive. The order is as in case 2.
Formula biquadratic_root(const Integer& a, const Integer& b, const Integer& c, std::size_t root,
                         const std::optional<Formula>& unit) {
  if (c < 0)
    return square_root_of({a, b, c, root < 2}, root % 2 == 1, unit);  // two real, two imaginary
  const bool is_outer = root == 0 || root == 3;
  const bool all_imaginary = b > 0 && b * b > 4 * a * c;
  return square_root_of({a, b, c, is_outer != all_imaginary}, root >= 2, unit);
}

}  // namespace

std::string decimal(const Rational& value, std::size_t digits) {
  return rounded(value, digits, true);
}

// The end that is farther from zero, so that a half is rounded the same way whatever the ball.
std::string decimal(const arb_struct* value, std::size_t digits) {
  if (arb_is_zero(value) != 0) return "0";
  Fmpz low;
  Fmpz high;
  Fmpz exponent;
  arb_get_interval_fmpz_2exp(low, high, exponent, value);
  const Integer end = integer_of(arb_is_negative(value) != 0 ? low : high);
  const slong shift = fmpz_get_si(exponent);
  return rounded(shift < 0 ? Rational(end, Integer(1) << -shift) : Rational(end << shift), digits,
                 false);
}

std::optional<Formula> in_square_roots(const std::vector<Integer>& f, std::size_t root,
                                       const std::optional<Formula>& unit) {
  if (f.size() == 2) return over(number(-f[0]), f[1], false);
  if (f.size() == 3) {
    const Surd surd(f[2], f[1], f[0], root == 1);
    return over(surd.top(unit), surd.s, surd.u != 0);
  }
  if (f.size() == 5 && f[1] == 0 && f[3] == 0)
    return biquadratic_root(f[4], f[2], f[0], root, unit);
  return std::nullopt;
}

}  // namespace groebner::detail::solving
