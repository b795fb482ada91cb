#include "groebner/solve/points.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <numeric>
#include <utility>

#include "groebner/engine/parallel.hpp"
#include "groebner/ideal/choice.hpp"
#include "groebner/solve/evaluation.hpp"
#include "groebner/solve/representation.hpp"
#include "groebner/solve/values.hpp"

namespace groebner::detail::solving {
namespace {

// Splits families until each coordinate is zero in all of a family or nowhere in it, since no ball
// can show that a number is zero. A coordinate is zero at just the common roots of f and its
// numerator (the book's section "Solving at scale"). If those are all the roots, the numerator is
// replaced by 0. So every value is either computed as exactly zero or is not zero, and in both
// cases Approximation reaches any relative accuracy.
std::vector<Family> by_zero_coordinates(std::vector<Family> families) {
  for (std::size_t k = 0; k < families.size(); ++k) {
    for (std::size_t i = 0; i < families[k].numerators.size(); ++i) {
      IntegerPoly rest = families[k].f;
      IntegerPoly zeros = split_off(rest, families[k].numerators[i]);
      if (degree(rest) == 0) fmpz_poly_zero(families[k].numerators[i]);
      if (degree(rest) == 0 || degree(zeros) == 0) continue;
      families.push_back(restricted(families[k], std::move(zeros)));
      families[k].f = std::move(rest);
    }
  }
  return families;
}

// The squarefree part of f(T)f(−T). With a root θ it has −θ, so it is even or odd, as
// Roots::parts() needs in order to decide whether θ is imaginary.
IntegerPoly symmetrised(const IntegerPoly& f) {
  IntegerPoly product = f;
  for (slong k = 1; k < product->length; k += 2) fmpz_neg(product->coeffs + k, product->coeffs + k);
  fmpz_poly_mul(product, product, f);
  return squarefree_part(product);
}

// The roots of a polynomial that a coordinate satisfies. Many solutions share one.
class Candidates {
 public:
  Candidates(const IntegerPoly& f, bool is_minimal, slong accuracy, unsigned threads,
             const std::vector<Ball>& known)
      : roots_(std::make_shared<const Roots>(f, threads, known)), values_(degree(f)) {
    for (std::size_t j = 0; j < values_.size(); ++j)
      values_[j] = {roots_->parts(j, accuracy), is_minimal ? roots_ : nullptr, j};
    if (!is_minimal) return;
    std::vector<std::size_t> order(values_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&](std::size_t j, std::size_t k) {
      if (roots_->is_real(j) != roots_->is_real(k)) return roots_->is_real(j);
      return std::is_lt(ranking(values_[j], values_[k]));
    });
    for (std::size_t rank = 0; const std::size_t j : order) values_[j].root = rank++;
  }

  // Null if the ball is too wide to tell.
  [[nodiscard]] const Coordinate* find(const Ball& ball) const {
    const std::optional<std::size_t> j = roots_->find(ball);
    return j ? &values_[*j] : nullptr;
  }

 private:
  std::shared_ptr<const Roots> roots_;
  std::vector<Coordinate> values_;
};

// The coordinates of the point at one root of a family, to any accuracy.
class Approximation {
 public:
  Approximation(const Family& family, const Roots& roots, std::size_t root)
      : family_(&family), roots_(&roots), root_(root) {}

  Ball coordinate(std::size_t variable, slong accuracy) {
    if (!at_root_) refine(roots_->precision_lost(root_) + accuracy);
    for (;; refine(precision_ + (precision_ / 2))) {
      Ball value = at_root_->of(family_->numerators[variable]);
      acb_div(value, value, denominator_, precision_);
      if (acb_rel_accuracy_bits(value) >= accuracy) return value;
    }
  }

 private:
  void refine(slong precision) {
    precision_ = precision;
    at_root_ = std::make_unique<Evaluation>(roots_->enclosure(root_, precision), precision,
                                            (family_->numerators.size() + 1) * roots_->size());
    denominator_ = at_root_->of(family_->denominator);
  }

  const Family* family_;
  const Roots* roots_;
  std::size_t root_;
  slong precision_ = 0;
  std::unique_ptr<Evaluation> at_root_;
  Ball denominator_;
};

class Collector {
 public:
  Collector(const SolveOptions& options, engine::Settings settings, bool proved)
      : options_(options),
        settings_(std::move(settings)),
        accuracy_(static_cast<slong>(std::max(options.digits, digits_for_ranking) * 10 / 3) + 128),
        proved_(proved) {}

  // A named coordinate gets its minimal polynomial. For only an irreducible family is named; its
  // roots are conjugate over QQ, and so are the values of a coordinate at them. The polynomial that
  // has each of those values once is therefore irreducible.
  void add(const Family& family) {
    if (settings_.progress)
      settings_.progress("the roots of a polynomial of degree " + std::to_string(degree(family.f)));
    const Roots roots(family.f, settings_.threads);
    std::vector<std::size_t> wanted;
    for (std::size_t j = 0; j < roots.size(); ++j) {
      if (roots.is_real(j) || !options_.real) wanted.push_back(j);
    }
    std::vector<ComplexPoint> points = approximations(family, roots, wanted);
    Values values(family, settings_);
    for (std::size_t i = 0; i < family.numerators.size(); ++i) {
      const bool named = is_worth_naming(family, values, points, i);
      const Candidates* candidates = nullptr;
      for (std::size_t j = 0; j < points.size(); ++j) {
        Coordinate& coordinate = points[j].coordinates[i];
        // A part that may be zero is decided as a root of a polynomial.
        if (!named && has_accurate_parts(coordinate.ball, accuracy_)) continue;
        if (candidates == nullptr) candidates = &candidates_for(values, points, i, named);
        coordinate = identified(coordinate.ball, {family, roots, wanted[j]}, i, *candidates);
      }
    }
    std::ranges::move(points, std::back_inserter(points_));
  }

  Found<std::vector<ComplexPoint>> result() && { return {std::move(points_), proved_}; }

 private:
  // The points at two conjugate roots are conjugate, so only one of them is worked out.
  [[nodiscard]] std::vector<ComplexPoint> approximations(
      const Family& family, const Roots& roots, const std::vector<std::size_t>& wanted) const {
    const std::size_t n = family.numerators.size();
    std::vector<ComplexPoint> points(wanted.size(),
                                     {family.multiplicity, std::vector<Coordinate>(n)});
    std::vector<std::size_t> model(wanted.size());
    engine::parallel_for(
        roots.size() <= degree_worth_naming ? 1 : settings_.threads, points.size(),
        [&](std::size_t j) {
          model[j] = roots.is_real(wanted[j]) ? j : std::min(j, roots.conjugate_of(j).value_or(j));
          Approximation point(family, roots, wanted[j]);
          for (std::size_t i = 0; i < n && model[j] == j; ++i)
            points[j].coordinates[i].ball = point.coordinate(i, accuracy_ + 32);
        });
    for (std::size_t j = 0; j < points.size(); ++j) {
      for (std::size_t i = 0; i < n && model[j] != j; ++i)
        acb_conj(points[j].coordinates[i].ball, points[model[j]].coordinates[i].ball);
    }
    return points;
  }

  // In an irreducible family the Galois group permutes the roots transitively, so each value is
  // taken equally often. Equal values have balls that meet, so that is at most `repeats` times, and
  // there are at least points.size()/repeats values. This bound often saves counting them.
  [[nodiscard]] bool is_worth_naming(const Family& family, Values& values,
                                     const std::vector<ComplexPoint>& points,
                                     std::size_t variable) const {
    if (!family.is_irreducible || points.empty()) return false;
    if (options_.exact || degree(family.f) <= degree_worth_naming) return true;
    if (points.size() < degree(family.f)) return values.count(variable) <= degree_worth_naming;
    const Ball& first = points.front().coordinates[variable].ball;
    const auto repeats =
        static_cast<std::size_t>(std::ranges::count_if(points, [&](const ComplexPoint& point) {
          return acb_overlaps(point.coordinates[variable].ball, first) != 0;
        }));
    return points.size() <= repeats * degree_worth_naming &&
           values.count(variable) <= degree_worth_naming;
  }

  const Candidates& candidates_for(Values& values, const std::vector<ComplexPoint>& points,
                                   std::size_t variable, bool named) {
    auto [f, proved] = values.polynomial_of(variable, proved_);
    proved_ &= proved;
    std::vector<Ball> known;
    for (const ComplexPoint& point : points) {
      known.push_back(point.coordinates[variable].ball);
      if (!named) acb_neg(known.emplace_back(), point.coordinates[variable].ball);
    }
    if (!named) f = symmetrised(f);
    fmpz_poly_primitive_part(f, f);  // so that equal numbers share their Roots
    return known_
        .try_emplace({coefficients_of(f), named}, f, named, accuracy_, settings_.threads, known)
        .first->second;
  }

  static Coordinate identified(Ball ball, Approximation point, std::size_t variable,
                               const Candidates& candidates) {
    for (slong accuracy = 256;; ball = point.coordinate(variable, accuracy *= 2)) {
      if (const Coordinate* found = candidates.find(ball)) return *found;
    }
  }

  SolveOptions options_;
  engine::Settings settings_;
  slong accuracy_;
  std::map<std::pair<std::vector<Integer>, bool>, Candidates> known_;
  std::vector<ComplexPoint> points_;
  bool proved_;
};

}  // namespace

Found<std::vector<ComplexPoint>> complex_points(const std::vector<Ideal>& ideals,
                                                const SolveOptions& options) {
  const engine::Settings settings = engine_settings(ideals.front().options());
  std::vector<Family> families;
  bool proved = true;
  for (const Ideal& ideal : ideals) {
    auto found = families_of(ideal, settings);
    std::ranges::move(found.value, std::back_inserter(families));
    proved &= found.proved;
  }
  Collector collector(options, settings, proved);
  for (const Family& family : factored(by_zero_coordinates(std::move(families)), options.exact))
    collector.add(family);
  return std::move(collector).result();
}

}  // namespace groebner::detail::solving
