#include "groebner/solve/solve.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "groebner/algebra/error.hpp"
#include "groebner/explain/formula.hpp"
#include "groebner/fields/finite.hpp"
#include "groebner/fields/unfolding.hpp"
#include "groebner/ideal/minimal_primes.hpp"
#include "groebner/monomial/standard_monomials.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/order/named_orders.hpp"
#include "groebner/solve/eliminant.hpp"
#include "groebner/solve/field_values.hpp"
#include "groebner/solve/finite_points.hpp"
#include "groebner/solve/formulas.hpp"
#include "groebner/solve/points.hpp"
#include "groebner/solve/spelling.hpp"
#include "groebner/text/expression/place.hpp"

namespace groebner {
namespace {

using namespace detail;
using namespace detail::solving;

constexpr std::size_t max_solutions = 10'000;
constexpr std::size_t max_printed_digits = 1'000'000;

void require_sound(const SolveOptions& options, const Field& field) {
  if (options.digits == 0) throw InputError("a solution needs at least one digit");
  if (options.digits > max_printed_digits)
    throw LimitError("the limit on digits is " + std::to_string(max_printed_digits));
  if (!options.real && !options.positive) return;
  const std::string kind = options.positive ? "positive" : "real";
  if (has_parameters(field)) {
    throw InputError("which solutions are " + kind +
                     " depends on the parameters; put in numbers for " +
                     join(parameters_of(field), ", ") + ", or ask for all solutions");
  }
  if (field.is_finite()) {
    throw InputError("'" + kind + "' has no meaning in " + field.name() +
                     "; ask for all solutions, or solve over QQ");
  }
}

// The same equations over QQ, with the field's constants as the first variables and their minimal
// polynomials as more equations. Its solutions are ours and their conjugates. The multiplicities
// are ours too: a minimal polynomial has only simple roots, so over the complex numbers the
// quotient is a product of one copy of our quotient for each choice of those roots.
Ideal over_the_rationals(const Ideal& ideal) {
  const Field& field = ideal.ring().field();
  if (is_prime_field(field)) return ideal;
  std::vector<std::string> names;
  for (const Constant& c : constants_of(field)) names.push_back(c.name);
  names.insert(names.end(), ideal.ring().variables().begin(), ideal.ring().variables().end());
  const Ring ring = graded_ring(Field::rationals(), names);
  Polynomials generators = relations_of(field, ring);
  for (const Polynomial& f : ideal.generators()) generators.push_back(unfolded(f, ring));
  return ideal_like(ideal, ring, generators);
}

// Undoes over_the_rationals() for one constant. It keeps the largest real root, or else the one
// farthest to the right and then up; for a square root, that is the principal one. A tie in
// ranking() is taken for equality; is_share_of_one_root() tells whether that kept too much.
Coordinate keep_one_root(std::vector<ComplexPoint>& points) {
  const auto compare = [&](const Coordinate& a, const Coordinate& b) -> std::weak_ordering {
    const auto reality = (acb_is_real(a.ball) != 0) <=> (acb_is_real(b.ball) != 0);
    return std::is_neq(reality) ? reality : ranking(a, b);
  };
  Coordinate best = points.front().coordinates.front();
  for (const ComplexPoint& point : points) {
    if (std::is_gt(compare(point.coordinates.front(), best))) best = point.coordinates.front();
  }
  std::erase_if(points, [&](const ComplexPoint& point) {
    return std::is_neq(compare(point.coordinates.front(), best));
  });
  for (ComplexPoint& point : points) point.coordinates.erase(point.coordinates.begin());
  return best;
}

// The conjugates of the constants all have equally many points. Equal values always tie, so what
// was kept holds one conjugate's points; if it has just their number, it holds no others.
bool is_share_of_one_root(std::size_t kept, std::size_t all, const Field& field) {
  for (const Constant& constant : constants_of(field))
    kept *= constant.minimal_polynomial.size() - 1;
  return kept == all;
}

bool is_positive(const ComplexPoint& point) {
  return std::ranges::all_of(point.coordinates, [](const Coordinate& c) {
    return arb_is_positive(acb_realref(c.ball)) != 0;
  });
}

bool is_real(const ComplexPoint& point) {
  return std::ranges::all_of(point.coordinates,
                             [](const Coordinate& c) { return acb_is_real(c.ball) != 0; });
}

void sort_points(std::vector<ComplexPoint>& points) {
  std::ranges::stable_sort(points, [&](const ComplexPoint& a, const ComplexPoint& b) {
    if (is_real(a) != is_real(b)) return is_real(a);
    for (std::size_t i = 0; i < a.coordinates.size(); ++i) {
      const std::weak_ordering order = ranking(a.coordinates[i], b.coordinates[i]);
      if (std::is_neq(order)) return std::is_lt(order);
    }
    return false;
  });
}

// Spells values, and numbers the minimal polynomials as they are first needed.
class Speller {
 public:
  Speller(const Ring& ring, std::size_t digits)
      : field_(ring.field()),
        line_(Field::rationals(), {unused_letter(ring, "tsuT")}, lex(1)),
        digits_(digits) {
    for (const Constant& c : constants_of(field_)) {
      if (c.is_principal_root && c.square() == Rational(-1)) unit_ = variable_name(c.name);
    }
  }

  Value operator()(const Coordinate& coordinate, const std::optional<Scalar>& element = {}) {
    Value value{decimal(acb_realref(coordinate.ball), digits_),
                decimal(acb_imagref(coordinate.ball), digits_)};
    if (element && size_of(*element).degree > 0) {
      const Formula exact = formula(*element, field_);
      return {value.re, value.im, exact.plain, exact.latex, element};
    }
    if (!coordinate.conjugates) return value;
    const std::vector<Integer> f = coefficients_of(coordinate.conjugates->polynomial());
    if (f.size() == 2) {
      const Rational rational = Rational(-f[0]) / f[1];
      value.element = field_.element(rational);
      value.re = decimal(rational, digits_);
    }
    const std::optional<Formula> radicals = in_square_roots(f, coordinate.root, unit_);
    const Formula exact = radicals ? *radicals : as_root(f, coordinate.root);
    value.exact = exact.plain;
    value.latex = exact.latex;
    return value;
  }

  [[nodiscard]] const Polynomials& minimal_polynomials() const { return listed_; }

 private:
  Formula as_root(const std::vector<Integer>& f, std::size_t root) {
    const auto [entry, is_new] = numbers_.try_emplace(f, listed_.size());
    if (is_new) listed_.push_back(in_variable(line_, 0, f));
    return applied("root", symbol(std::to_string(entry->second) + ", " + std::to_string(root)));
  }

  Field field_;
  Ring line_;
  std::size_t digits_;
  std::optional<Formula> unit_;
  std::map<std::vector<Integer>, std::size_t> numbers_;
  Polynomials listed_;
};

void add_complex_solutions(Solutions& solutions, const std::vector<Ideal>& ideals, const Ring& ring,
                           const SolveOptions& options) {
  const std::size_t constants = constants_of(ring.field()).size();
  const bool only_real = options.real || options.positive;
  std::vector<Ideal> rational;
  std::ranges::transform(ideals, std::back_inserter(rational), over_the_rationals);
  auto [points, proved] =
      complex_points(rational, {options.digits, only_real && constants == 0, options.exact});
  Speller spell(ring, options.digits);
  std::vector<Coordinate> roots;
  const std::size_t all = points.size();
  while (roots.size() < constants) roots.push_back(keep_one_root(points));
  if (!options.exact && !is_share_of_one_root(points.size(), all, ring.field())) {
    SolveOptions with_names = options;
    with_names.exact = true;  // values that have their minimal polynomials never tie falsely
    add_complex_solutions(solutions, ideals, ring, with_names);
    return;
  }
  if (generator_of(ring.field()) != nullptr) solutions.generator = spell(roots.front());
  sort_points(points);

  // The exact forms of QQ(i) say all that its elements would.
  const bool has_elements = constants > 0 && ring.field() != Field::gaussian_rationals();
  std::vector<std::vector<std::optional<Scalar>>> elements;
  for (std::size_t i = 0; has_elements && i < ring.variable_count(); ++i)
    elements.push_back(values_in_field(ideals, i, points, roots));
  std::vector<Solution>& list = solutions.points.emplace();
  for (std::size_t j = 0; j < points.size(); ++j) {
    const ComplexPoint& point = points[j];
    if ((only_real && !is_real(point)) || (options.positive && !is_positive(point))) continue;
    list.push_back({point.multiplicity, is_real(point), {}});
    for (std::size_t i = 0; i < ring.variable_count(); ++i)
      list.back().values.push_back(
          spell(point.coordinates[i], has_elements ? elements[i][j] : std::nullopt));
  }
  solutions.minimal_polynomials = spell.minimal_polynomials();
  solutions.proved &= proved;
}

void add_points_in_field(Solutions& solutions, const Found<FieldPoints>& points,
                         const Field& field) {
  std::vector<Solution>& list = solutions.points.emplace();
  for (const auto& [coordinates, multiplicity] : points.value) {
    list.push_back({multiplicity, false, {}});
    for (const Integer& n : coordinates) {
      const Scalar a = numbered_element(field, n);
      const Formula exact = is_prime_field(field) ? symbol(n.str()) : formula(a, field);
      list.back().values.push_back({.exact = exact.plain, .latex = exact.latex, .element = a});
    }
  }
  solutions.proved &= points.proved;
}

// The ideals are proper and under grevlex, and their solutions are finitely many and distinct.
void add_solutions(Solutions& solutions, const std::vector<Ideal>& ideals, const Ring& ring,
                   const SolveOptions& options) {
  Integer degree = 0;
  for (const Ideal& ideal : ideals)
    degree += count_standard_monomials(ideal.leading_ideal()).value_or(0);
  if (degree > max_solutions) {
    throw LimitError("there are " + degree.str() +
                     " solutions, counted with multiplicity, and the limit for solving is " +
                     std::to_string(max_solutions));
  }
  if (ideals.empty()) {
    solutions.points.emplace();
  } else if (ring.field().is_finite()) {
    Found<FieldPoints> all{{}, true};
    for (const Ideal& ideal : ideals) {
      auto [points, proved] = points_in_field(ideal);
      all.value.merge(points);
      all.proved &= proved;
    }
    add_points_in_field(solutions, all, ring.field());
  } else if (ring.variable_count() == 0) {
    solutions.points.emplace().push_back({1, true, {}});
  } else {
    add_complex_solutions(solutions, ideals, ring, options);
  }
}

}  // namespace

bool has_finitely_many_solutions(const Ideal& ideal) {
  return count_standard_monomials(ideal.leading_ideal()).has_value();
}

Solutions solve(const Ideal& ideal, const SolveOptions& options) {
  const Field& field = ideal.ring().field();
  require_sound(options, field);
  const Ideal graded = under_grevlex(ideal);
  Solutions solutions{dimension(graded)};
  solutions.proved = solutions.size.proved;
  if (solutions.size.dimension > 0) return solutions;
  if (solutions.size.dimension < 0) {
    solutions.points.emplace();
  } else if (has_parameters(field) && solutions.size.degree <= max_solutions) {
    // The formulas have a shorter list of assumptions of their own.
    auto [primes, proved] = solutions.size.degree == 1 ? Found<std::vector<Ideal>>{{graded}, true}
                                                       : minimal_primes(assuming_nothing(graded));
    for (Ideal& prime : primes) prime = ideal_like(graded, graded.ring(), prime.basis());
    solutions.points = formulas_for(primes, graded);
    solutions.proved &= proved;
  } else {
    add_solutions(solutions, {graded}, ideal.ring(), options);
  }
  return solutions;
}

Solutions detail::solve_each(const std::vector<Ideal>& maximal, const Ring& ring,
                             const SolveOptions& options) {
  Solutions solutions{};
  if (has_parameters(ring.field())) {
    solutions.points = formulas_for(maximal, std::nullopt);
  } else {
    add_solutions(solutions, maximal, ring, options);
  }
  return solutions;
}

Solutions detail::list_points(const Ideal& ideal, const Polynomials& nonzero,
                              const SolveOptions& options) {
  const Field& field = ideal.ring().field();
  if (!field.is_finite()) {
    throw InputError(
        "the points can be listed only over a finite field, and " + field.name() + " is not one; " +
        (has_parameters(field) ? "put in values for the parameters" : "name one with --field"));
  }
  require_sound(options, field);
  const Ideal graded = under_grevlex(ideal);
  Solutions solutions{dimension(graded)};
  solutions.proved = solutions.size.proved;
  add_points_in_field(solutions, all_points_in_field(graded, nonzero), field);
  return solutions;
}

}  // namespace groebner
