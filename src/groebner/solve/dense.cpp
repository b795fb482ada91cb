#include "groebner/solve/dense.hpp"

#include "groebner/algebra/stop.hpp"

namespace groebner::detail::solving {

RationalPoly from_coefficients(const std::vector<Rational>& coefficients) {
  Integer common = 1;
  for (const Rational& c : coefficients) {
    stop_if_asked();
    common = lcm(common, denominator(c));
  }
  IntegerPoly scaled;
  for (slong k = 0; const Rational& c : coefficients) {
    stop_if_asked();
    fmpz_poly_set_coeff_fmpz(scaled, k++, Fmpz(numerator(c) * (common / denominator(c))));
  }
  RationalPoly f = as_rational(scaled);
  fmpq_poly_scalar_div_fmpz(f, f, Fmpz(common));
  return f;
}

std::vector<Integer> coefficients_of(const IntegerPoly& f) {
  std::vector<Integer> list;
  list.reserve(static_cast<std::size_t>(f->length));
  for (slong k = 0; k < f->length; ++k) list.push_back(integer_of(f->coeffs + k));
  return list;
}

std::vector<engine::Coefficient> coefficients_of(const ModularPoly& f, std::size_t count) {
  std::vector<engine::Coefficient> list(count);
  for (slong k = 0; engine::Coefficient & c : list)
    c = static_cast<engine::Coefficient>(nmod_poly_get_coeff_ui(f, k++));
  return list;
}

RationalPoly as_rational(const IntegerPoly& f) {
  RationalPoly result;
  fmpq_poly_set_fmpz_poly(result, f);
  return result;
}

IntegerPoly primitive_part(const RationalPoly& f) {
  stop_if_asked();
  IntegerPoly result;
  fmpq_poly_get_numerator(result, f);
  fmpz_poly_primitive_part(result, result);
  return result;
}

IntegerPoly squarefree_part(const IntegerPoly& f) {
  IntegerPoly result;
  IntegerPoly derivative;
  fmpz_poly_primitive_part(result, f);
  fmpz_poly_derivative(derivative, f);
  split_off(result, derivative);
  return result;
}

std::vector<IntegerPoly> irreducible_factors(const IntegerPoly& f) {
  stop_if_asked();
  Owned<fmpz_poly_factor_struct> found;
  fmpz_poly_factor(found, f);
  std::vector<IntegerPoly> factors;
  for (slong k = 0; k < found->num; ++k)
    fmpz_poly_primitive_part(factors.emplace_back(), found->p + k);
  return factors;
}

IntegerPoly split_off(IntegerPoly& f, const IntegerPoly& g) {
  stop_if_asked();
  IntegerPoly common;
  fmpz_poly_gcd(common, f, g);
  stop_if_asked();
  fmpz_poly_div(f, f, common);
  return common;
}

bool divides(const IntegerPoly& f, const RationalPoly& g) {
  stop_if_asked();
  // As f is squarefree, g vanishes at its roots just when f divides g over QQ. As f is primitive,
  // Gauss's lemma then has f divide the numerator of g over the integers, and hence modulo any
  // prime, where f is not zero. So a remainder modulo one small prime proves "no", which is the
  // usual answer.
  ModularPoly image(ulong{1'000'003});
  ModularPoly divisor(ulong{1'000'003});
  IntegerPoly whole;
  fmpq_poly_get_numerator(whole, g);
  fmpz_poly_get_nmod_poly(image, whole);
  fmpz_poly_get_nmod_poly(divisor, f);
  nmod_poly_rem(image, image, divisor);
  IntegerPoly quotient;
  return image->length == 0 && fmpz_poly_divides(quotient, whole, f) != 0;
}

}  // namespace groebner::detail::solving
