#include "groebner/fields/finite.hpp"

#include <algorithm>
#include <map>

#include "groebner/algebra/stop.hpp"
#include "groebner/fields/flint.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner::detail {
namespace {

using ResiduePoly = Owned<fmpz_mod_poly_struct, flint::ModularContext>;
using NumberedRoots = std::map<Integer, Exponent>;

NumberedRoots roots_in_prime_field(const Polynomial& f) {
  const Integer& p = f.ring().field().characteristic();
  const Owned<flint::ModularContext> field{Fmpz(p)};
  ResiduePoly image(field);
  for (const auto& [c, monomial] : f.terms()) {
    fmpz_mod_poly_set_coeff_fmpz(image, static_cast<slong>(monomial.degree()),
                                 Fmpz(number_of(c, f.ring().field())), field);
  }
  Owned<fmpz_mod_poly_factor_struct, flint::ModularContext> factors(field);
  fmpz_mod_poly_roots(factors, image, 1, field);
  NumberedRoots roots;
  for (slong k = 0; k < factors->num; ++k)
    roots[(p - integer_of(factors->poly[k].coeffs)) % p] = static_cast<Exponent>(factors->exp[k]);
  return roots;
}

NumberedRoots roots_in_extension(const Polynomial& f, const Constant& generator) {
  const Integer& p = f.ring().field().characteristic();
  const Owned<flint::ModularContext> prime_field{Fmpz(p)};
  ResiduePoly modulus(prime_field);
  for (slong k = 0; const Rational& c : generator.minimal_polynomial)
    fmpz_mod_poly_set_coeff_fmpz(modulus, k++, Fmpz((numerator(c) + p) % p), prime_field);
  const Owned<flint::GaloisContext> field(modulus, prime_field);

  Owned<fq_poly_struct, flint::GaloisContext> image(field);
  for (const auto& [c, monomial] : f.terms()) {
    Owned<fmpz_poly_struct> element;
    slong k = 0;
    for (Integer n = number_of(c, f.ring().field()); n > 0; n /= p)
      fmpz_poly_set_coeff_fmpz(element, k++, Fmpz(n % p));
    fq_poly_set_coeff(image, static_cast<slong>(monomial.degree()), element, field);
  }
  Owned<fq_poly_factor_struct, flint::GaloisContext> factors(field);
  fq_poly_roots(factors, image, 1, field);
  NumberedRoots roots;
  for (slong k = 0; k < factors->num; ++k) {
    Owned<fmpz_poly_struct> root;
    fq_neg(root, factors->poly[k].coeffs, field);
    Fmpz number;
    fmpz_poly_evaluate_fmpz(number, root, Fmpz(p));
    roots[integer_of(number)] = static_cast<Exponent>(factors->exp[k]);
  }
  return roots;
}

}  // namespace

std::pair<Integer, std::size_t> as_power(const Integer& n) {
  Fmpz root;
  const int k = n < 4 ? 0 : fmpz_is_perfect_power(root, Fmpz(n));
  if (k < 2) return {n, 1};
  const auto [base, exponent] = as_power(integer_of(root));
  return {base, exponent * static_cast<std::size_t>(k)};
}

std::optional<std::vector<Rational>> conway_polynomial(const Integer& p, std::size_t degree) {
  flint::GaloisContext field{};
  if (_fq_ctx_init_conway(&field, Fmpz(p), static_cast<slong>(degree), "a") == 0)
    return std::nullopt;
  const std::unique_ptr<flint::GaloisContext, void (*)(flint::GaloisContext*)> owner(
      &field, flint::destroy);
  std::vector<Rational> coefficients;
  for (std::size_t k = 0; k <= degree; ++k) {
    const Integer c = integer_of(fq_ctx_modulus(&field)->coeffs + k);
    coefficients.emplace_back(2 * c > p ? c - p : c);
  }
  return coefficients;
}

Integer element_count(const Field& field) {
  const Constant* generator = generator_of(field);
  const std::size_t degree = generator == nullptr ? 1 : generator->minimal_polynomial.size() - 1;
  return pow(field.characteristic(), static_cast<unsigned>(degree));
}

Scalar numbered_element(const Field& field, Integer number) {
  const Integer& p = field.characteristic();
  Scalar element = field.element(Rational(number % p));
  for (Scalar power = field.one(); (number /= p) > 0;) {
    power *= constants_of(field).front().value;
    element += field.element(Rational(number % p)) * power;
  }
  return element;
}

Integer number_of(const Scalar& element, const Field& field) {
  const Integer& p = field.characteristic();
  Integer number = 0;
  for (const auto& [c, powers] : written(element).numerator)
    number += (numerator(c) + p) % p * pow(p, powers.empty() ? 0 : powers.front().second);
  return number;
}

std::vector<std::pair<Scalar, Exponent>> roots_in_field(const Polynomial& f) {
  stop_if_asked(100 * total_degree(f));
  require_addressable(total_degree(f));
  const Field& field = f.ring().field();
  const Constant* generator = generator_of(field);
  std::vector<std::pair<Scalar, Exponent>> roots;
  const Polynomial one_first = monic(f);  // FLINT takes that for granted
  for (const auto& [number, multiplicity] : generator == nullptr
                                                ? roots_in_prime_field(one_first)
                                                : roots_in_extension(one_first, *generator)) {
    roots.emplace_back(numbered_element(field, number), multiplicity);
  }
  return roots;
}

}  // namespace groebner::detail
