#include "groebner/solve/roots.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "groebner/algebra/error.hpp"
#include "groebner/algebra/stop.hpp"
#include "groebner/engine/parallel.hpp"
#include "groebner/solve/evaluation.hpp"
#include "groebner/solve/secular.hpp"

namespace groebner::detail::solving {
namespace {

// Aberth's iteration can't part guesses that coincide, nor leave a line of symmetry.
void nudge(Ball& guess, std::size_t j, slong accuracy) {
  Ball shift;
  acb_set_d_d(shift, std::cos(static_cast<double>(j + 1)), std::sin(static_cast<double>(j + 1)));
  acb_mul_2exp_si(shift, shift, 16 - accuracy);
  acb_addmul(guess, Ball(guess), shift, 2 * accuracy);
  acb_get_mid(guess, guess);
}

// If it does, it is widened to be its own mirror image. Should it then prove to hold just one root,
// that root is real (the book's section "Solving at scale"). Any other box holds no real number.
bool straddles_the_axis(Ball& box) {
  arb_struct* height = acb_imagref(box);
  if (arb_contains_zero(height) == 0) return false;
  Magnitude reach;
  arb_get_mag(reach, height);
  arb_zero(height);
  arb_add_error_mag(height, reach);
  return true;
}

bool is_even_or_odd(const IntegerPoly& f) {
  for (slong k = f->length - 2; k >= 0; k -= 2) {
    if (fmpz_is_zero(f->coeffs + k) == 0) return false;
  }
  return true;
}

}  // namespace

bool has_accurate_parts(const Ball& z, slong accuracy) {
  return std::min(arb_rel_accuracy_bits(acb_realref(z)), arb_rel_accuracy_bits(acb_imagref(z))) >=
         accuracy;
}

// Only the roots that machine numbers can't part get more digits, at about one bit a step.
// Arb's own search doubles its precision every few dozen steps, so on a tight cluster it never ends.
Roots::Roots(IntegerPoly f, unsigned threads, const std::vector<Ball>& known) : f_(std::move(f)) {
  fmpz_poly_derivative(derivative_, f_);
  if (adopt(known)) return;
  if (degree(f_) < 64) threads = 1;
  std::vector<Ball> guesses = guess_roots(f_, threads);
  for (slong accuracy = 64;; accuracy *= 2) {
    const std::vector<std::size_t> crowded = isolate(guesses, accuracy, threads);
    if (crowded.empty()) return;
    for (const std::size_t j : crowded) nudge(guesses[j], j, accuracy);
    for (slong sweep = 0; sweep < accuracy; ++sweep) {
      for (const std::size_t j : crowded) aberth_step(guesses, j, 2 * accuracy);
    }
  }
}

// Past the range of a double the reach is infinite or no number, and nothing is told apart.
Roots::Outline Roots::outline_of(const Ball& ball) {
  const double x = arf_get_d(arb_midref(acb_realref(ball)), ARF_RND_UP);
  const double y = arf_get_d(arb_midref(acb_imagref(ball)), ARF_RND_UP);
  const double radius =
      mag_get_d(arb_radref(acb_realref(ball))) + mag_get_d(arb_radref(acb_imagref(ball)));
  return {x, y, (2 * radius) + (1e-14 * (std::abs(x) + std::abs(y))) + 1e-300};
}

bool Roots::Box::meets(const Ball& other, const Outline& its) const {
  const double reach = outline.reach + its.reach;
  if (std::abs(outline.x - its.x) > reach || std::abs(outline.y - its.y) > reach) return false;
  return acb_overlaps(ball, other) != 0;
}

Ball Roots::newton_step(const Ball& z, slong precision) const {
  const Evaluation at_z(z, precision, 2 * degree(f_));
  Ball step = at_z.of(f_);
  acb_div(step, step, at_z.of(derivative_), precision);
  return step;
}

// A square around z that holds a root, if `step` holds f(z)/f′(z). Let f have the degree d, and let
// its nearest root be at the distance r > 0 from z. As f′(z)/f(z) is the sum of 1/(z − θ) over the
// d roots, its size is at most d/r. So r ≤ d·|step|.
Ball Roots::disc(const Ball& z, const Ball& step, ulong widening) const {
  Magnitude radius;
  acb_get_mag(radius, step);
  mag_mul_ui(radius, radius, degree(f_));
  mag_mul_ui(radius, radius, widening);
  Ball result = z;
  acb_add_error_mag(result, radius);
  return result;
}

// So wide that, if it holds no other root, Newton's method converges from the guess. By disc(), a
// root θ is within r = d·|step| of the guess, and the box reaches 8dr from it. So a point z within
// r of θ is at least (8d − 2)r from each other root. Put e = z − θ, and let S be the sum of
// 1/(z − θ′) over the d − 1 other roots θ′; then |eS| < 1/8. Newton's step is 1/(1/e + S), and
// leaves the error e·eS/(1 + eS). That is at most a seventh of e in size, so the argument repeats.
Roots::Box Roots::box_around(const Ball& guess, slong least_accuracy) const {
  Box box;
  // A box need be no narrower than the guess is accurate. The guess may even be the root.
  const slong accuracy = std::max(acb_bits(guess), least_accuracy);
  // Past this precision, the guess is taken to be a root of f′.
  const auto hopeless = static_cast<slong>(bits(f_)) + (f_->length * (accuracy + 4096));
  for (;; box.precision += box.precision / 2) {
    const Ball step = newton_step(guess, box.precision);
    box.ball = disc(guess, step, 8 * degree(f_));
    if (acb_rel_accuracy_bits(step) > 4 || acb_rel_accuracy_bits(box.ball) > accuracy ||
        box.precision > hopeless)
      break;
  }
  box.real = straddles_the_axis(box.ball);
  box.outline = outline_of(box.ball);
  return box;
}

// Each known ball holds a root, and so does the wider box around it. Of the boxes that meet, only
// the first is kept. If as many are left as there are roots, each holds just one, as in isolate().
bool Roots::adopt(const std::vector<Ball>& known) {
  for (const Ball& ball : known) {
    stop_if_asked();
    Ball error;
    acb_sub(error, ball, Ball(ball), 30);  // a copy, or Arb would be free to answer 0
    Box box{disc(ball, error, 8 * degree(f_))};
    box.real = straddles_the_axis(box.ball);
    box.outline = outline_of(box.ball);
    const auto meets = [&](const Box& other) { return other.meets(box.ball, box.outline); };
    if (std::ranges::any_of(boxes_, meets)) continue;
    Ball& narrow = box.narrow.emplace(ball);
    if (box.real) arb_zero(acb_imagref(narrow));
    boxes_.push_back(std::move(box));
  }
  return size() == degree(f_);
}

// By disc(), each of the d boxes holds at least one root. If no two meet, that makes d different
// roots, and f has no more. So each box holds just one, and every root is in a box.
std::vector<std::size_t> Roots::isolate(const std::vector<Ball>& guesses, slong accuracy,
                                        unsigned threads) {
  boxes_.resize(guesses.size());
  engine::parallel_for(threads, size(),
                       [&](std::size_t j) { boxes_[j] = box_around(guesses[j], accuracy); });
  std::vector<std::size_t> crowded;
  for (std::size_t j = 0; j < size(); ++j) {
    stop_if_asked();
    const Ball& own = boxes_[j].ball;
    const auto meets = [&](const Box& box) { return box.meets(own, boxes_[j].outline); };
    if (acb_is_finite(own) == 0 || std::ranges::count_if(boxes_, meets) > 1) crowded.push_back(j);
  }
  return crowded;
}

// Newton's step, as if f had been divided by the other guesses.
void Roots::aberth_step(std::vector<Ball>& guesses, std::size_t j, slong accuracy) {
  slong& precision = boxes_[j].precision;
  Ball step = newton_step(guesses[j], precision);
  if (acb_rel_accuracy_bits(step) < 16) {
    if (precision < 16 * accuracy + static_cast<slong>(bits(f_))) precision += precision / 2;
    return;
  }
  acb_inv(step, step, 64);
  Ball pole;
  for (const Ball& other : guesses) {
    if (&other == &guesses[j]) continue;
    acb_sub(pole, guesses[j], other, 64);
    acb_inv(pole, pole, 64);
    acb_sub(step, step, pole, 64);
  }
  acb_inv(step, step, 64);
  if (acb_is_finite(step) == 0) return;
  acb_sub(guesses[j], guesses[j], step, accuracy);
  acb_get_mid(guesses[j], guesses[j]);
}

// The answer does not rest on the iteration. By disc(), `result` holds some root; it is accepted
// only inside box j, whose only root is root j.
Ball Roots::enclosure(std::size_t j, slong accuracy) const {
  const Box& box = boxes_[j];
  if (acb_is_exact(box.ball) != 0) return box.ball;
  if (box.narrow && acb_rel_accuracy_bits(*box.narrow) >= accuracy) return *box.narrow;
  Ball z;
  acb_get_mid(z, box.narrow ? *box.narrow : box.ball);
  slong lost = box.precision;
  // A step doubles the bits that are known, so the early ones need few.
  for (slong known = box.narrow ? std::max<slong>(64, acb_rel_accuracy_bits(*box.narrow)) : 64;;) {
    const slong precision = lost + std::min(2 * known, accuracy + 32);
    const Ball step = newton_step(z, precision);
    Ball result = disc(z, step, 1);
    if (acb_rel_accuracy_bits(result) >= accuracy && acb_contains(box.ball, result) != 0) {
      if (box.real) arb_zero(acb_imagref(result));
      return box.narrow.emplace(std::move(result));
    }
    if (acb_rel_accuracy_bits(step) < 8) {
      lost *= 2;
      continue;
    }
    known = std::max(known, 2 * std::min(acb_rel_accuracy_bits(result) + 16, accuracy));
    acb_sub(z, z, step, precision);
    acb_get_mid(z, z);
  }
}

// The loop ends once each part that is zero has been set to zero, for the others gain accuracy with
// the enclosure. enclosure() sees to the imaginary part. For the real part, let θ be root j.
//
// If f is even or odd, then −conj(θ) is a root too, and lies in `mirrored`. If that is inside the
// box of θ, the two roots are one, and Re θ = 0. Conversely, if Re θ = 0, then `mirrored` shrinks
// to θ, and so comes to lie in the box.
//
// Otherwise f is irreducible, and Re θ ≠ 0. For if Re θ = 0, then −θ = conj(θ) is a root, so f(T)
// and f(−T) share the root θ. Being irreducible, they agree up to sign, and f is even or odd after
// all.
Ball Roots::parts(std::size_t j, slong accuracy) const {
  for (slong working = accuracy + 16;; working *= 2) {
    Ball z = enclosure(j, working);
    Ball mirrored = z;
    arb_neg(acb_realref(mirrored), acb_realref(mirrored));
    if (is_even_or_odd(f_) && acb_contains(boxes_[j].ball, mirrored) != 0) arb_zero(acb_realref(z));
    if (has_accurate_parts(z, accuracy)) return z;
  }
}

bool Roots::mirrors(Ball ball, std::size_t j) const {
  acb_conj(ball, ball);
  return acb_contains(boxes_[j].ball, ball) != 0;
}

std::optional<std::size_t> Roots::conjugate_of(std::size_t j) const {
  Ball mirrored;
  acb_conj(mirrored, boxes_[j].ball);
  return find(mirrored);
}

// The root in the ball lies in its own box, so the ball meets that box. If it meets no other, that
// names the root. If it meets none, it holds no root, and a step that was only probable went wrong.
std::optional<std::size_t> Roots::find(const Ball& ball) const {
  stop_if_asked();
  const Outline outline = outline_of(ball);
  const auto meets = [&](const Box& box) { return box.meets(ball, outline); };
  const auto first = std::ranges::find_if(boxes_, meets);
  if (first == boxes_.end())
    throw Error("a random choice was unlucky; try another seed, or ask for a proved answer");
  if (std::any_of(first + 1, boxes_.end(), meets)) return std::nullopt;
  return static_cast<std::size_t>(first - boxes_.begin());
}

}  // namespace groebner::detail::solving
