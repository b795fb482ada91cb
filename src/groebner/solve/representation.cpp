#include "groebner/solve/representation.hpp"

#include <algorithm>
#include <bit>
#include <functional>
#include <map>
#include <utility>

#include "groebner/engine/primes/lifting.hpp"
#include "groebner/monomial/standard_monomials.hpp"
#include "groebner/solve/eliminant.hpp"
#include "groebner/solve/traces.hpp"

namespace groebner::detail::solving {
namespace {

using namespace engine;

// What is proved unasked: by the bits of a product, and by primes times the squared degree.
constexpr double bits_worth_proving = 1e8;
constexpr std::size_t work_worth_proving = 8'000'000;
// Up to this degree it pays to divide by the denominator.
constexpr std::size_t degree_worth_inverting = 16;

using Image = std::function<std::optional<Rows<Coefficient>>(Rows<Coefficient>, const Modulus&)>;

// The rows of fractions that have these images. Empty if the primes that were tried have none.
Rows<Rational> lift_rows(const Rows<Rational>& input, const Image& image, PrimeSource& primes,
                         const Settings& settings) {
  const auto whole = [&](Rows<Coefficient> reduced, const Modulus& p) {
    Rows<Coefficient> rows = image(std::move(reduced), p).value_or(Rows<Coefficient>{});
    return Modular{{{}, std::vector<Support>(rows.size())}, std::move(rows)};
  };
  const auto repeat = [&](Rows<Coefficient> reduced, const Modulus& p, const Shape&) {
    return image(std::move(reduced), p);
  };
  return lift(input, {whole, repeat, whole}, primes, settings).coefficients;
}

// Over a common denominator, which cancels in gᵢ/g₀. The last of the list is g₀.
Family family_of(std::size_t multiplicity, IntegerPoly f, std::vector<RationalPoly> list) {
  Fmpz common(1);
  for (const RationalPoly& g : list) fmpz_lcm(common.get(), common.get(), fmpq_poly_denref(g));
  std::vector<IntegerPoly> numerators;
  for (RationalPoly& g : list) {
    fmpq_poly_scalar_mul_fmpz(g, g, common.get());
    fmpq_poly_get_numerator(numerators.emplace_back(), g);
  }
  IntegerPoly denominator = std::move(numerators.back());
  numerators.pop_back();
  return {multiplicity, std::move(f), std::move(numerators), std::move(denominator)};
}

// The solutions of multiplicity m are the roots of f at which g₀ = m f′. Empty if they don't add up.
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

// Whether the form has the value θ at the point of each root θ, so that no two points coincide.
bool gives_back_the_root(const Form& form, const Family& family) {
  IntegerPoly difference;
  fmpz_poly_shift_left(difference, family.denominator, 1);
  for (std::size_t i = 0; i < form.size(); ++i)
    fmpz_poly_scalar_submul_fmpz(difference, family.numerators[i], Fmpz(form[i]).get());
  return divides(family.f, as_rational(difference));
}

bool is_the_root(std::size_t variable, const Family& family) {
  Form form(variable + 1);
  form.back() = 1;
  return gives_back_the_root(form, family);
}

// Puts the solutions of a family into equations, in exact arithmetic, and clears the denominators.
class Substitution {
 public:
  explicit Substitution(const Family& family) : family_(&family), f_(as_rational(family.f)) {
    for (std::size_t i = 0; i < family.numerators.size(); ++i) {
      is_fraction_.push_back(!is_the_root(i, family));
      powers_[{i, 1}] =
          is_fraction_.back() ? as_rational(family.numerators[i]) : from_coefficients({0, 1});
    }
    powers_[{is_fraction_.size(), 1}] = as_rational(family.denominator);
  }

  // Roughly how many bits the longest product has.
  [[nodiscard]] double cost(const Polynomial& equation) const {
    const auto factors = static_cast<double>(denominators(equation));
    return factors * std::min<double>(factors, 2 * slack) *
           static_cast<double>(degree(f_) * bits(family_->denominator));
  }

  bool satisfies(const Polynomial& equation) {
    const std::uint64_t top = denominators(equation);
    const std::size_t n = is_fraction_.size();
    RationalPoly sum;
    for (const auto& [c, monomial] : equation.terms()) {
      RationalPoly product = from_coefficients({*c.get_if<Rational>()});
      for (std::size_t i = 0; i <= n; ++i) {
        const std::uint64_t exponent = i < n ? monomial[i] : top - denominators(monomial);
        if (exponent > 0) multiply(product, power(i, exponent));
      }
      fmpq_poly_add(sum, sum, product);
    }
    return divides(family_->f, sum);
  }

 private:
  // Division by f lengthens the coefficients, so it waits for this many times the degree.
  static constexpr slong slack = 16;

  [[nodiscard]] std::uint64_t denominators(const Monomial& monomial) const {
    std::uint64_t count = 0;
    for (std::size_t i = 0; i < is_fraction_.size(); ++i)
      count += is_fraction_[i] ? monomial[i] : 0;
    return count;
  }

  [[nodiscard]] std::uint64_t denominators(const Polynomial& equation) const {
    std::uint64_t most = 0;
    for (const Term& term : equation.terms()) most = std::max(most, denominators(term.monomial));
    return most;
  }

  void multiply(RationalPoly& product, const RationalPoly& factor) const {
    fmpq_poly_mul(product, product, factor);
    if (product->length > slack * f_->length) fmpq_poly_rem(product, product, f_);
  }

  const RationalPoly& power(std::size_t i, std::uint64_t exponent) {
    if (const auto known = powers_.find({i, exponent}); known != powers_.end())
      return known->second;
    RationalPoly result = power(i, exponent / 2);
    multiply(result, power(i, exponent - (exponent / 2)));
    return powers_[{i, exponent}] = std::move(result);
  }

  const Family* family_;
  RationalPoly f_;
  std::vector<bool> is_fraction_;  // a variable that is the root itself has no denominator
  std::map<std::pair<std::size_t, std::uint64_t>, RationalPoly> powers_;  // g₀ comes last
};

// The points are solutions, they are distinct, and there are no more. The multiplicities then need
// no proof of their own: they are right modulo a prime that is larger than all of them.
// A proof that was not demanded and would be costly is left out, and the answer is a probable yes.
Found<bool> is_every_solution(const Family& all, const Form& form, const Ideal& ideal,
                              bool demanded) {
  if (!ideal.is_proved()) return {true, false};
  if (!gives_back_the_root(form, all)) return {false, true};
  Substitution substitution(all);
  for (const Polynomial& equation : ideal.generators()) {
    if (!demanded && substitution.cost(equation) > bits_worth_proving) return {true, false};
    if (!substitution.satisfies(equation)) return {false, true};
  }
  return has_at_most(degree(all.f), ideal);
}

// Π (X − v), over the values v of one variable. It comes from the power sums of the v, and the sum
// of h over the roots of a monic f is the highest coefficient of hf′ modulo f.
std::optional<Rows<Coefficient>> product_modulo(const Family& family, std::size_t variable,
                                                const Modulus& modulus) {
  free_flint_cache_at_exit();
  const auto image = [&](const IntegerPoly& g) {
    ModularPoly result(modulus.p);
    fmpz_poly_get_nmod_poly(result, g);
    return result;
  };
  ModularPoly f = image(family.f);
  if (f->length != family.f->length) return std::nullopt;
  nmod_poly_make_monic(f, f);
  ModularPoly common(modulus.p);
  ModularPoly value(modulus.p);
  ModularPoly weighted(modulus.p);
  nmod_poly_xgcd(common, value, weighted, image(family.denominator), f);
  if (common->length != 1) return std::nullopt;
  nmod_poly_mulmod(value, value, image(family.numerators[variable]), f);
  nmod_poly_derivative(weighted, f);
  ModularPoly sums(modulus.p);
  for (slong k = 0; k < f->length; ++k) {
    nmod_poly_set_coeff_ui(sums, k, nmod_poly_get_coeff_ui(weighted, f->length - 2));
    nmod_poly_mulmod(weighted, weighted, value, f);
  }
  ModularPoly product(modulus.p);
  nmod_poly_power_sums_to_poly(product, sums);
  return Rows<Coefficient>{coefficients_of(product, degree(f) + 1)};
}

// The product is a multiple of the resultant of f and g₀X − g, which Hadamard's inequality bounds.
// So if it agrees with the candidate modulo this many primes, the two are equal.
std::size_t primes_for_a_proof(const Family& family, const IntegerPoly& g,
                               const IntegerPoly& candidate) {
  const auto length = static_cast<std::size_t>(std::max(g->length, family.denominator->length));
  const auto norm_bits = [&](const IntegerPoly& h) {
    return bits(h) + std::bit_width(length + degree(family.f)) + 1;
  };
  const std::size_t resultant =
      (length * norm_bits(family.f)) +
      (degree(family.f) * std::max(norm_bits(g), norm_bits(family.denominator)));
  return ((resultant + bits(candidate) + 1) / 30) + 1;
}

bool agrees_modulo(std::size_t count, const Rows<Rational>& candidate, const Image& image,
                   PrimeSource& primes) {
  while (count > 0) {
    const Modulus p = primes.next();
    const auto expected = image({}, p);
    if (!expected) continue;
    if (reduce(candidate, p) != expected) return false;
    --count;
  }
  return true;
}

}  // namespace

Found<std::vector<Family>> families_of(const Ideal& ideal, const Settings& settings) {
  const Exact basis = to_sparse(ideal.basis());
  const Monomials standard = standard_monomials(ideal.leading_ideal()).value_or(Monomials{});
  for (PrimeSource primes(settings);;) {
    const Modulus first = primes.next();
    auto sample = reduce(basis.coefficients, first);
    if (!sample) continue;
    const Separation separation =
        find_separation({&basis.shape, &standard, std::move(*sample), first}, settings);
    const auto image = [&](Rows<Coefficient> reduced, const Modulus& p) {
      return represent({&basis.shape, &standard, std::move(reduced), p}, separation, settings);
    };
    std::vector<RationalPoly> list;
    for (const auto& row : lift_rows(basis.coefficients, image, primes, settings))
      list.push_back(from_coefficients(row));
    if (list.empty()) continue;

    const RationalPoly f = std::move(list.back());
    list.pop_back();
    const Family all = family_of(1, primitive_part(f), list);
    std::vector<Family> families = by_multiplicity(all, list.back(), f, standard.size());
    if (families.empty()) continue;
    const auto [holds, proved] = is_every_solution(all, separation.form, ideal, settings.proved);
    if (holds) return {std::move(families), proved};
  }
}

Family restricted(const Family& family, IntegerPoly factor) {
  if (degree(factor) > degree_worth_inverting)
    return {family.multiplicity, std::move(factor), family.numerators, family.denominator};
  const RationalPoly f = as_rational(factor);
  const auto modulo_f = [&](RationalPoly g) {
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

std::size_t distinct_values(const Family& family, std::size_t variable, const Settings& settings) {
  for (PrimeSource primes(settings);;) {
    const Modulus p = primes.next();
    const auto image = product_modulo(family, variable, p);
    if (!image) continue;
    ModularPoly product(p.p);
    for (slong k = 0; const Coefficient c : image->front()) nmod_poly_set_coeff_ui(product, k++, c);
    ModularPoly repeated(p.p);
    nmod_poly_derivative(repeated, product);
    nmod_poly_gcd(repeated, product, repeated);
    return static_cast<std::size_t>(product->length - repeated->length);
  }
}

Found<IntegerPoly> polynomial_of(const Family& family, std::size_t variable, bool proved_so_far,
                                 const Settings& settings) {
  if (is_the_root(variable, family)) return {family.f, true};

  const Image image = [&](const Rows<Coefficient>&, const Modulus& p) {
    return product_modulo(family, variable, p);
  };
  const Settings quiet{.seed = settings.seed};
  for (PrimeSource primes(settings);;) {
    const Rows<Rational> lifted = lift_rows({}, image, primes, quiet);
    if (lifted.empty()) continue;
    const IntegerPoly product = primitive_part(from_coefficients(lifted.front()));
    const std::size_t needed = primes_for_a_proof(family, family.numerators[variable], product);
    const bool prove =
        settings.proved ||
        (proved_so_far && needed * degree(product) * degree(product) <= work_worth_proving);
    if (!prove || agrees_modulo(needed, lifted, image, primes))
      return {squarefree_part(product), prove};
  }
}

}  // namespace groebner::detail::solving
