#include "groebner/solve/representation.hpp"

#include <utility>

#include "groebner/algebra/stop.hpp"
#include "groebner/engine/primes/lifting.hpp"
#include "groebner/monomial/standard_monomials.hpp"
#include "groebner/solve/eliminant.hpp"
#include "groebner/solve/substitution.hpp"
#include "groebner/solve/traces.hpp"

namespace groebner::detail::solving {
namespace {

using namespace engine;

// About a hundredth of a second.
constexpr std::uint64_t steps_worth_proving = 150'000;

// By the book's univariate-representation, the solutions of multiplicity m are the roots of f at
// which g₀ = mf′. Empty unless every root has such an m, and these add up to `total`.
std::vector<Family> by_multiplicity(const Family& all, RationalPoly g0, RationalPoly derivative,
                                    std::size_t total) {
  fmpq_poly_derivative(derivative, derivative);
  std::vector<Family> families;
  IntegerPoly rest = all.f;
  std::size_t counted = 0;
  for (std::size_t m = 1; m <= total && degree(rest) > 0; ++m) {
    fmpq_poly_sub(g0, g0, derivative);
    IntegerPoly factor = split_off(rest, primitive_part(g0));
    counted += m * degree(factor);
    if (degree(factor) > 0)
      families.push_back({m, std::move(factor), all.numerators, all.denominator});
  }
  return degree(rest) == 0 && counted == total ? families : std::vector<Family>{};
}

// Proves a lifted representation that has passed by_multiplicity(), as in the book's section
// "Solving at scale". Let p be the witness prime of the lifting. Modulo p, the lifted f and g₀ are
// what represent() returned, and p exceeds the degree D of the ideal.
//
// 1. f has no repeated root, as it has none modulo p. At each root θ we have g₀(θ) = mf′(θ) with
//    1 ≤ m ≤ D. So g₀(θ) ≠ 0, and θ has a point.
// 2. The form t has the value θ at that point, so the deg(f) points are distinct.
// 3. They satisfy the equations, and there are at most deg(f) solutions. So they are all the
//    solutions, and f is the polynomial of the book's univariate-representation, up to a factor
//    that is 1 modulo p.
// 4. That section shows that m is then the multiplicity.
Found<bool> is_every_solution(const Family& all, const std::vector<Family>& parts, const Form& form,
                              const Ideal& ideal) {
  if (!gives_back_the_root(form, all) || !are_solutions(all, parts, ideal.generators()))
    return {false, true};
  return has_at_most(degree(all.f), ideal);
}

}  // namespace

Found<std::vector<Family>> families_of(const Ideal& ideal, const Settings& settings) {
  const Exact basis = to_sparse(ideal.basis());
  const Staircase staircase(ideal.ring().order(), basis.shape,
                            standard_monomials(ideal.leading_ideal()).value_or(Monomials{}));
  for (PrimeSource primes(settings);;) {
    auto [first, sample] = primes.next_image(basis.coefficients);
    const Separation separation = find_separation({&staircase, std::move(sample), first}, settings);
    const auto image = [&](Rows<Coefficient> reduced, const Modulus& p) {
      return represent({&staircase, std::move(reduced), p}, separation, settings);
    };
    std::vector<RationalPoly> list;
    for (const auto& row : lift_rows(basis.coefficients, image, primes, settings))
      list.push_back(from_coefficients(row));
    if (list.empty()) continue;

    const RationalPoly f = std::move(list.back());
    list.pop_back();
    const Family all = family_of(1, primitive_part(f), list);
    std::vector<Family> families =
        factored(by_multiplicity(all, list.back(), f, staircase.dimension()), false);
    if (families.empty()) continue;
    if (!ideal.is_proved()) return {std::move(families), false};
    const auto prove = [&] { return is_every_solution(all, families, separation.form, ideal); };
    const auto [holds, proved] =
        settings.proved ? prove()
                        : within(steps_worth_proving, prove).value_or(Found<bool>{true, false});
    if (holds) return {std::move(families), proved};
  }
}

}  // namespace groebner::detail::solving
