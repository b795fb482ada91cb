#include "groebner/solve/finite_points.hpp"

#include <algorithm>
#include <numeric>

#include "groebner/fields/finite.hpp"
#include "groebner/ideal/dimension.hpp"
#include "groebner/ideal/eliminant.hpp"
#include "groebner/ideal/other_rings.hpp"

namespace groebner::detail::solving {
namespace {

// Up to this size, the equations x^q = x are cheap. By the book's field-equations they leave
// exactly the points sought.
constexpr Exponent largest_tiny_field = 5;

// Write the eliminant of x as (x − a)ᵏu with u(a) ≠ 0. The proof of the book's counting-solutions
// splits the quotient into one part for each solution, whose dimension is the multiplicity. On the
// part of a solution with x = a, multiplication by u is invertible, so (x − a)ᵏ is zero there. On
// every other part (x − a)ᵏ is invertible. So adding it to the ideal removes those other parts, and
// leaves the rest as they are. When every variable has had its turn, one part is left, and the
// degree is the multiplicity of its solution.
void split_by_roots(const Ideal& ideal, std::vector<Integer> start, Found<FieldPoints>& points) {
  const Ring& ring = ideal.ring();
  points.proved &= ideal.is_proved();
  if (start.size() == ring.variable_count()) {
    points.value[start] = degree_of(ideal);
    return;
  }
  const Polynomial x = Polynomial::variable(ring, start.size());
  const auto [f, proved] = eliminant(ideal, x);
  points.proved &= proved;
  start.emplace_back();
  for (const auto& [a, k] : roots_in_field(f)) {
    start.back() = number_of(a, ring.field());
    const Polynomial factor = power(x - Polynomial::constant(ring, a), k);
    split_by_roots(k == total_degree(f) ? ideal : with_element(ideal, factor), start, points);
  }
}

[[noreturn]] void refuse_many_points(const std::string& what) {
  throw LimitError("there are " + what + ", and the limit for listing points is " +
                   std::to_string(max_points) + "; add equations, or choose a smaller field");
}

// Gives one variable after another each value that it may have.
class PointSearch {
 public:
  PointSearch(const Ring& ring, const Polynomials& nonzero)
      : ring_(ring), nonzero_(&nonzero), point_(ring.variable_count()) {}

  void visit(const Ideal& ideal) {
    const Ring& ring = ideal.ring();
    const Dimension size = dimension(ideal);
    points_.proved &= size.proved;
    if (size.dimension < 0) return;
    if (ring.variable_count() == 0) {
      add_point();
      return;
    }
    const std::string name =
        size.dimension > 0 ? size.free_variables.back() : ring.variables().back();
    std::vector<std::string> others = ring.variables();
    std::erase(others, name);
    const Ring rest = graded_ring(ring.field(), others);
    const std::ptrdiff_t place =
        std::ranges::find(ring.variables(), name) - ring.variables().begin();
    const auto whole_place = std::ranges::find(ring_.variables(), name) - ring_.variables().begin();
    for (const Scalar& a : candidates(ideal, size, static_cast<std::size_t>(place))) {
      point_[static_cast<std::size_t>(whole_place)] = number_of(a, ring.field());
      Polynomials values = variables_of(rest);
      values.insert(values.begin() + place, Polynomial::constant(rest, a));
      Polynomials images;
      for (const Polynomial& g : ideal.basis()) images.push_back(composed(g, values, rest));
      visit(ideal_like(ideal, rest, images));
    }
  }

  Found<FieldPoints> points() && { return std::move(points_); }

 private:
  std::vector<Scalar> candidates(const Ideal& ideal, const Dimension& size, std::size_t variable) {
    const Field& field = ring_.field();
    std::vector<Scalar> values;
    if (size.dimension == 0) {
      const auto [f, proved] = eliminant(ideal, Polynomial::variable(ideal.ring(), variable));
      points_.proved &= proved;
      for (const auto& root : roots_in_field(f)) values.push_back(root.first);
      return values;
    }
    const Integer count = element_count(field);
    if (pow(count, static_cast<unsigned>(size.dimension)) > max_points) {
      refuse_many_points((count < 1'000'000'000 ? count.str() : "q") + "^" +
                         std::to_string(size.dimension) + " values to try for the free variables");
    }
    for (Integer n = 0; n < count; ++n) values.push_back(numbered_element(field, n));
    return values;
  }

  void add_point() {
    Polynomials values;
    for (std::size_t i = 0; !nonzero_->empty() && i < point_.size(); ++i)
      values.push_back(Polynomial::constant(ring_, numbered_element(ring_.field(), point_[i])));
    const auto vanishes = [&](const Polynomial& f) { return composed(f, values, ring_).is_zero(); };
    if (std::ranges::any_of(*nonzero_, vanishes)) return;
    if (points_.value.size() == max_points) refuse_many_points("more points");
    points_.value[point_] = 1;
  }

  Ring ring_;
  const Polynomials* nonzero_;
  std::vector<Integer> point_;
  Found<FieldPoints> points_{{}, true};
};

}  // namespace

Found<FieldPoints> points_in_field(const Ideal& ideal) {
  Found<FieldPoints> points{{}, true};
  split_by_roots(ideal, {}, points);
  return points;
}

Found<FieldPoints> all_points_in_field(const Ideal& ideal, const Polynomials& nonzero) {
  const Ring& ring = ideal.ring();
  Ideal searched = ideal;
  if (const Integer q = element_count(ring.field()); q <= largest_tiny_field) {
    Polynomials equations = ideal.generators();
    for (const Polynomial& x : variables_of(ring))
      equations.push_back(power(x, q.convert_to<Exponent>()) - x);
    searched = ideal_like(ideal, ring, equations);
    if (const Integer count = dimension(searched).degree; count > max_points)
      refuse_many_points(count.str() + " points");
  }
  PointSearch search(ring, nonzero);
  search.visit(searched);
  return std::move(search).points();
}

}  // namespace groebner::detail::solving
