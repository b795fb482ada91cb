#include "groebner/solve/family.hpp"
#include "groebner/algebra/stop.hpp"

#include <utility>

#include "groebner/solve/small_factors.hpp"
#include "groebner/solve/values.hpp"

namespace groebner::detail::solving {
namespace {

constexpr std::size_t bits_worth_factoring = 1'000'000;

bool is_worth_factoring(const IntegerPoly& f) {
  return degree(f) <= degree_worth_naming || degree(f) * bits(f) <= bits_worth_factoring;
}

// Whether some variable may take one value at two roots; Values::count() errs only towards "yes".
// Suppose that none does, and let v be a coordinate of the point at a root θ. The conjugates of v
// are that coordinate at the conjugates of θ, and these values all differ. So v has the degree of
// θ, and if f has no factor of low degree, no coordinate has a low degree.
bool repeats_a_value(const Family& family) {
  Values values(family, {});
  for (std::size_t i = 0; i < family.numerators.size(); ++i) {
    if (values.count(i) < degree(family.f)) return true;
  }
  return false;
}

}  // namespace

Family family_of(std::size_t multiplicity, IntegerPoly f, std::vector<RationalPoly> list) {
  Fmpz common(1);
  for (const RationalPoly& g : list) fmpz_lcm(common, common, fmpq_poly_denref(g));
  std::vector<IntegerPoly> numerators;
  for (RationalPoly& g : list) {
    stop_if_asked();
    fmpq_poly_scalar_mul_fmpz(g, g, common);
    fmpq_poly_get_numerator(numerators.emplace_back(), g);
  }
  IntegerPoly denominator = std::move(numerators.back());
  numerators.pop_back();
  return {multiplicity, std::move(f), std::move(numerators), std::move(denominator)};
}

Family restricted(const Family& family, IntegerPoly factor) {
  if (degree(factor) > degree_worth_inverting)
    return {family.multiplicity, std::move(factor), family.numerators, family.denominator};
  // Euclid's algorithm would swell the long numbers, where the answer has short ones.
  if (8 * bits(factor) < bits(family.denominator)) {
    const Family part{family.multiplicity, std::move(factor), family.numerators,
                      family.denominator};
    return family_of(part.multiplicity, part.f, Values(part, {}).as_polynomials());
  }
  const RationalPoly f = as_rational(factor);
  const auto modulo_f = [&](RationalPoly g) {
    stop_if_asked();
    fmpq_poly_rem(g, g, f);
    return g;
  };
  RationalPoly one;
  RationalPoly inverse;
  RationalPoly unused;
  fmpq_poly_xgcd(one, inverse, unused, modulo_f(as_rational(family.denominator)), f);
  std::vector<RationalPoly> list;
  for (const IntegerPoly& g : family.numerators) {
    RationalPoly value = modulo_f(as_rational(g));
    fmpq_poly_mul(value, value, inverse);
    list.push_back(modulo_f(std::move(value)));
  }
  list.push_back(std::move(one));
  return family_of(family.multiplicity, std::move(factor), std::move(list));
}

std::vector<Family> factored(std::vector<Family> families, bool at_any_cost) {
  std::vector<Family> parts;
  const auto add = [&](const Family& family, std::vector<IntegerPoly> factors) {
    for (IntegerPoly& factor : factors)
      parts.emplace_back(restricted(family, std::move(factor))).is_irreducible = true;
  };
  for (Family& family : families) {
    const auto is_wanted = [&] {
      return !family.is_irreducible &&
             (at_any_cost || (!family.has_nothing_to_name && is_worth_factoring(family.f)));
    };
    if (is_wanted() && degree(family.f) > degree_worth_naming) {
      auto [factors, rest, is_complete] = small_factors(family.f, degree_worth_naming);
      add(family, std::move(factors));
      family.f = std::move(rest);
      if (degree(family.f) == 0) continue;
      family.has_nothing_to_name = is_complete && !repeats_a_value(family);
    }
    if (is_wanted()) {
      add(family, irreducible_factors(family.f));
    } else {
      parts.push_back(std::move(family));
    }
  }
  return parts;
}

bool gives_back_the_root(const Form& form, const Family& family) {
  IntegerPoly difference;
  fmpz_poly_shift_left(difference, family.denominator, 1);
  for (std::size_t i = 0; i < form.size(); ++i)
    fmpz_poly_scalar_submul_fmpz(difference, family.numerators[i], Fmpz(form[i]));
  return divides(family.f, as_rational(difference));
}

bool is_the_root(std::size_t variable, const Family& family) {
  Form form(variable + 1);
  form.back() = 1;
  return gives_back_the_root(form, family);
}

}  // namespace groebner::detail::solving
