#include "groebner/solve/values.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "groebner/algebra/stop.hpp"
#include "groebner/engine/primes/lifting.hpp"

namespace groebner::detail::solving {
namespace {

using namespace engine;

// In primes times degree: about a hundredth of a second.
constexpr std::size_t work_worth_proving = 12'000;

ModularPoly modulo(const IntegerPoly& g, ulong p) {
  ModularPoly result(p);
  fmpz_poly_get_nmod_poly(result, g);
  return result;
}

DenseRow as_row(const ModularPoly& g, std::size_t width) {
  DenseRow row = zero_row(width);
  std::ranges::copy(coefficients_of(g, width), row.begin());
  return row;
}

// The sums of 1, v, v², …, vⁿ over the roots of the monic f of degree n, counted with their
// repeats. For any polynomial h, the remainder of hf′ by f is the sum of h(θ)f/(T − θ) over those
// roots: f′ is the sum of the f/(T − θ), and T − θ divides h − h(θ). Each f/(T − θ) is monic of
// degree n − 1. So the sum of the h(θ) is the coefficient of Tⁿ⁻¹ in that remainder.
ModularPoly power_sums(const ModularPoly& v, const ModularPoly& f, const Arithmetic& arithmetic) {
  const std::size_t n = degree(f);
  const DenseRow tail = as_row(f, n);
  std::vector<DenseRow> times_v{as_row(v, n)};  // v, Tv, T²v, … modulo f
  while (times_v.size() < n) {
    stop_if_asked();
    DenseRow row = zero_row(n);
    std::copy_n(times_v.back().begin(), n - 1, row.begin() + 1);
    arithmetic.add(
        row, std::array{Multiple{arithmetic.modulus.negate(times_v.back()[n - 1]), tail.data()}});
    times_v.push_back(std::move(row));
  }
  ModularPoly sums(f->mod.n);
  nmod_poly_derivative(sums, f);
  DenseRow weighted = as_row(sums, n);
  std::vector<Multiple> multiples(n);
  for (slong k = 0; k < f->length; ++k) {
    stop_if_asked();
    nmod_poly_set_coeff_ui(sums, k, weighted[n - 1]);
    for (std::size_t j = 0; j < n; ++j)
      multiples[j] = {std::exchange(weighted[j], 0), times_v[j].data()};
    arithmetic.add(weighted, multiples);
  }
  return sums;
}

// How many primes must agree to prove that the candidate C is a multiple of P = Π (X − g(θ)/g₀(θ)),
// the product over the n roots θ of f.
//
// 1. Let R(X) be the resultant of f and g₀X − g, the latter taken with `length` coefficients. It
//    has integer coefficients, and is a power of the lead of f times Π (g₀(θ)X − g(θ)). So R = rP,
//    where r ≠ 0 is its leading coefficient.
// 2. Its Sylvester matrix has fewer than `length` rows from f, and n from g₀X − g. For |X| = 1,
//    norm_bits() bounds the bits of the Euclidean length of each row; its last bit allows for
//    adding g₀X and g. By Hadamard's inequality |R(X)| ≤ 2^resultant on the unit circle, and by
//    Cauchy's estimate that bounds every coefficient of R.
// 3. Let c be the lead of C. The integer polynomial cR − rC has coefficients of size at most
//    2^(resultant + bits(C) + 1). At a prime that agrees, C ≡ cP, so that prime divides them all.
// 4. The primes are distinct and above 2³⁰, so the product of this many exceeds that size. Hence
//    cR = rC, and C = cP.
std::size_t primes_for_a_proof(const Family& family, const IntegerPoly& g,
                               const IntegerPoly& candidate) {
  const auto length = static_cast<std::size_t>(std::max(g->length, family.denominator->length));
  const auto norm_bits = [&](const IntegerPoly& h) {
    return bits(h) + bit_length(Integer(length + degree(family.f))) + 1;
  };
  const std::size_t resultant =
      (length * norm_bits(family.f)) +
      (degree(family.f) * std::max(norm_bits(g), norm_bits(family.denominator)));
  return ((resultant + bits(candidate) + 1) / 30) + 1;
}

bool agrees_modulo(std::size_t count, const Rows<Rational>& candidate, const RowsImage& image,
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

Values::Values(const Family& family, const Settings& settings)
    : family_(&family),
      settings_{.proved = settings.proved, .seed = settings.seed, .kernels = settings.kernels},
      work_left_(work_worth_proving) {}

const std::optional<Values::Image>& Values::image_modulo(std::uint32_t p) {
  const auto [entry, is_new] = images_.try_emplace(p);
  if (!is_new) return entry->second;
  Image image{modulo(family_->f, p), ModularPoly(p)};
  if (image.f->length != family_->f->length) return entry->second;
  nmod_poly_make_monic(image.f, image.f);
  ModularPoly common(p);
  ModularPoly unused(p);
  nmod_poly_xgcd(common, image.inverse, unused, modulo(family_->denominator, p), image.f);
  if (common->length == 1) entry->second = std::move(image);
  return entry->second;
}

ModularPoly Values::value_in(const Image& image, std::size_t variable) const {
  ModularPoly value = modulo(family_->numerators[variable], image.f->mod.n);
  nmod_poly_mulmod(value, value, image.inverse, image.f);
  return value;
}

std::vector<RationalPoly> Values::as_polynomials() {
  const auto images = [&](const Rows<Coefficient>&,
                          const Modulus& p) -> std::optional<Rows<Coefficient>> {
    const std::optional<Image>& image = image_modulo(p.prime());
    if (!image) return std::nullopt;
    Rows<Coefficient> rows;
    for (std::size_t i = 0; i < family_->numerators.size(); ++i)
      rows.push_back(coefficients_of(value_in(*image, i), degree(family_->f)));
    return rows;
  };
  for (PrimeSource primes(settings_);;) {
    std::vector<RationalPoly> list;
    for (const std::vector<Rational>& row : lift_rows({}, images, primes, settings_)) {
      RationalPoly value = from_coefficients(row);
      RationalPoly error;
      fmpq_poly_mul(error, value, as_rational(family_->denominator));
      fmpq_poly_sub(error, error, as_rational(family_->numerators[list.size()]));
      if (!divides(family_->f, error)) break;
      list.push_back(std::move(value));
    }
    if (list.size() < family_->numerators.size()) continue;
    list.push_back(from_coefficients({1}));
    return list;
  }
}

// Π (X − v), over the values v with their repeats, from its power sums by Newton's identities.
// These divide by the numbers up to deg(f), which the prime exceeds. The outcome is the image of
// the product over QQ. For that is the characteristic polynomial of gᵢ/g₀ modulo f, and
// image_modulo() admits only primes at which f keeps its degree and g₀ stays invertible, so that
// the matrix has an image.
std::optional<Rows<Coefficient>> Values::product_modulo(std::size_t variable,
                                                        const Modulus& modulus) {
  const std::optional<Image>& image = image_modulo(modulus.prime());
  if (!image) return std::nullopt;
  ModularPoly product(modulus.prime());
  nmod_poly_power_sums_to_poly(
      product, power_sums(value_in(*image, variable), image->f, {modulus, settings_.kernels}));
  return Rows<Coefficient>{coefficients_of(product, degree(image->f) + 1)};
}

// Counts the distinct roots of the product modulo a prime. Values that are equal stay equal there,
// and others may merge, so the count is never too large.
std::size_t Values::count(std::size_t variable) {
  if (is_the_root(variable, *family_)) return degree(family_->f);
  for (PrimeSource primes(settings_);;) {
    const Modulus p = primes.next();
    const auto image = product_modulo(variable, p);
    if (!image) continue;
    ModularPoly product(p.prime());
    for (slong k = 0; const Coefficient c : image->front()) nmod_poly_set_coeff_ui(product, k++, c);
    ModularPoly repeated(p.prime());
    nmod_poly_derivative(repeated, product);
    nmod_poly_gcd(repeated, product, repeated);
    return static_cast<std::size_t>(product->length - repeated->length);
  }
}

Found<IntegerPoly> Values::polynomial_of(std::size_t variable, bool proved_so_far) {
  if (is_the_root(variable, *family_)) return {family_->f, true};

  const RowsImage image = [&](const Rows<Coefficient>&, const Modulus& p) {
    return product_modulo(variable, p);
  };
  for (PrimeSource primes(settings_);;) {
    const Rows<Rational> lifted = lift_rows({}, image, primes, settings_);
    if (lifted.empty()) continue;
    const IntegerPoly product = primitive_part(from_coefficients(lifted.front()));
    const std::size_t needed = primes_for_a_proof(*family_, family_->numerators[variable], product);
    const std::size_t work = needed * degree(product);
    const bool prove = settings_.proved || (proved_so_far && work <= work_left_);
    work_left_ -= std::min(work, work_left_);
    if (!prove || agrees_modulo(needed, lifted, image, primes))
      return {squarefree_part(product), prove};
  }
}

}  // namespace groebner::detail::solving
