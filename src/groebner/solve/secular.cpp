#include "groebner/solve/secular.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <iterator>
#include <limits>
#include <numbers>
#include <optional>
#include <utility>

#include "groebner/algebra/stop.hpp"
#include "groebner/engine/parallel.hpp"
#include "groebner/solve/evaluation.hpp"

namespace groebner::detail::solving {
namespace {

using Complex = std::complex<double>;

constexpr double epsilon = std::numeric_limits<double>::epsilon();
constexpr std::size_t sweeps_per_equation = 40;

// Without the care for infinities that makes the operators of std::complex slow.
Complex inverse(Complex z) {
  return std::conj(z) * (1 / ((z.real() * z.real()) + (z.imag() * z.imag())));
}
Complex times(Complex a, Complex b) {
  return {(a.real() * b.real()) - (a.imag() * b.imag()),
          (a.real() * b.imag()) + (a.imag() * b.real())};
}
double size(Complex z) { return std::abs(z.real()) + std::abs(z.imag()); }

Ball as_ball(Complex z) {
  Ball ball;
  acb_set_d_d(ball, z.real(), z.imag());
  return ball;
}

Complex as_complex(const Ball& z) {
  return {arf_get_d(arb_midref(acb_realref(z)), ARF_RND_NEAR),
          arf_get_d(arb_midref(acb_imagref(z)), ARF_RND_NEAR)};
}

// Its square must not overflow or vanish either.
bool fits_a_double(const Ball& z) {
  const double length = size(as_complex(z));
  return acb_is_zero(z) != 0 || (length > 1e-100 && length < 1e100);
}

// Each edge of the Newton polygon tells the size of so many roots; they start on that circle.
std::vector<Ball> first_guesses(const IntegerPoly& f) {
  std::vector<std::pair<double, double>> hull;  // k, and log |aₖ|
  const auto slope = [](auto a, auto b) { return (b.second - a.second) / (b.first - a.first); };
  for (slong k = 0; k < f->length; ++k) {
    Fmpz c;
    fmpz_abs(c, f->coeffs + k);
    if (fmpz_is_zero(c) != 0) continue;
    const std::pair corner{static_cast<double>(k), fmpz_dlog(c)};
    while (hull.size() > 1 &&
           slope(hull[hull.size() - 2], hull.back()) <= slope(hull.back(), corner) + 1e-6)
      hull.pop_back();
    hull.push_back(corner);
  }
  std::vector<Ball> guesses(static_cast<std::size_t>(hull.front().first));  // the root 0
  for (std::size_t e = 1; e < hull.size(); ++e) {
    const double count = hull[e].first - hull[e - 1].first;
    while (static_cast<double>(guesses.size()) < hull[e].first) {
      const double angle = (2 * std::numbers::pi * static_cast<double>(guesses.size()) / count) +
                           (2.4 * static_cast<double>(e));
      Ball& guess = guesses.emplace_back(as_ball({-slope(hull[e - 1], hull[e]), angle}));
      acb_exp(guess, guess, 53);
      acb_get_mid(guess, guess);
    }
  }
  return guesses;
}

class Secular {
 public:
  Secular(const IntegerPoly& f, const std::vector<Ball>& guesses)
      : f_(&f), values_(degree(f)), weights_(degree(f)) {
    std::ranges::transform(guesses, std::back_inserter(guesses_), as_complex);
  }

  [[nodiscard]] const std::vector<Complex>& guesses() const { return guesses_; }
  [[nodiscard]] bool is_finite() const {
    return std::ranges::all_of(guesses_, [](Complex z) { return std::isfinite(size(z)); });
  }

  // Sets up the equation for the present guesses, and improves them. Says whether any needed it.
  bool improve(unsigned threads) {
    nodes_ = guesses_;
    engine::parallel_for(threads, nodes_.size(), [&](std::size_t j) { weights_[j] = weight(j); });
    std::vector<std::size_t> moving;
    for (std::size_t j = 0; j < nodes_.size(); ++j) {
      if (!(size(weights_[j]) <= 8 * epsilon * size(nodes_[j]))) moving.push_back(j);
    }
    if (moving.empty()) return false;
    for (std::size_t sweep = 0; sweep < sweeps_per_equation; ++sweep) {
      std::erase_if(moving, [&](std::size_t j) { return !aberth_step(j); });
    }
    return true;
  }

 private:
  // f at a node, which is kept for as long as the node stays.
  struct Value {
    std::optional<Complex> node;
    Ball ball;
    slong precision = 128;
  };

  // f(bⱼ), over the leading coefficient and Π (bⱼ − bₖ).
  Complex weight(std::size_t j) {
    Value& value = values_[j];
    while (value.node != nodes_[j]) {
      value.ball = Evaluation(as_ball(nodes_[j]), value.precision, degree(*f_)).of(*f_);
      if (acb_rel_accuracy_bits(value.ball) >= 60) {
        value.node = nodes_[j];
      } else {
        value.precision += value.precision / 2;
      }
    }
    Complex product = 1;
    slong exponent = 0;
    for (std::size_t k = 0; k < nodes_.size(); ++k) {
      if (k != j) product = times(product, nodes_[j] - nodes_[k]);
      if (size(product) > 0x1p-200 && size(product) < 0x1p200) continue;
      int shift = 0;
      std::frexp(size(product), &shift);
      product *= std::ldexp(1.0, -shift);
      exponent += shift;
    }
    Ball w;
    acb_div(w, value.ball, as_ball(product), 64);
    acb_div_fmpz(w, w, fmpz_poly_lead(*f_), 64);
    acb_mul_2exp_si(w, w, -exponent);
    return as_complex(w);
  }

  // Works on g = (x − bⱼ)(1 + Σ wₖ/(x − bₖ)), which has no pole at bⱼ. Says whether to go on.
  bool aberth_step(std::size_t j) {
    stop_if_asked();
    const Complex x = guesses_[j];
    Complex sum = 1;
    Complex slope = 0;
    Complex repulsion = 0;
    double noise = 1;
    for (std::size_t k = 0; k < nodes_.size(); ++k) {
      if (k == j) continue;
      const Complex pole = inverse(x - nodes_[k]);
      const Complex term = times(weights_[k], pole);
      sum += term;
      slope -= times(term, pole);
      noise += size(term);
      if (guesses_[k] != nodes_[k]) repulsion += pole - inverse(x - guesses_[k]);
    }
    const Complex offset = x - nodes_[j];
    const Complex g = (offset * sum) + weights_[j];
    if (size(g) <= 16 * epsilon * ((size(offset) * noise) + size(weights_[j]))) return false;
    const Complex step = 1.0 / (((sum + (offset * slope)) / g) + repulsion);
    guesses_[j] -= step;
    return size(step) > epsilon * size(x);
  }

  const IntegerPoly* f_;
  std::vector<Complex> guesses_;
  std::vector<Complex> nodes_;
  std::vector<Value> values_;
  std::vector<Complex> weights_;
};

}  // namespace

std::vector<Ball> guess_roots(const IntegerPoly& f, unsigned threads) {
  std::vector<Ball> guesses = first_guesses(f);
  if (!std::ranges::all_of(guesses, fits_a_double)) return guesses;
  Secular secular(f, guesses);
  for (std::size_t round = 0; round < 20 + (degree(f) / 2); ++round) {
    if (!secular.improve(threads) || !secular.is_finite()) break;
    std::ranges::transform(secular.guesses(), guesses.begin(), as_ball);
  }
  return guesses;
}

}  // namespace groebner::detail::solving
