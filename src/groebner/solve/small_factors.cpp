#include "groebner/solve/small_factors.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <ranges>
#include <utility>

#include "groebner/algebra/stop.hpp"

namespace groebner::detail::solving {
namespace {

constexpr int primes_to_compare = 4;
constexpr std::uint64_t steps_for_products = 2'000'000;

// The factors of f modulo a prime that are small, and the product of the others.
struct Splitting {
  std::vector<ModularPoly> small;
  ModularPoly large;
};

// X^(p^d) − X is the product of the monic irreducible polynomials whose degree divides d. Every
// degree up to `most` has a multiple d with most/2 < d ≤ most, and no larger degree has. So the gcd
// of the squarefree f with the product over those d is the product of its small factors.
Splitting splitting_of(const ModularPoly& f, std::size_t most) {
  const ulong p = f->mod.n;
  ModularPoly x(p);
  nmod_poly_set_coeff_ui(x, 1, 1);
  ModularPoly inverse(p);
  nmod_poly_reverse(inverse, f, f->length);
  nmod_poly_inv_series(inverse, inverse, f->length);
  ModularPoly power = x;
  ModularPoly product(p);
  ModularPoly difference(p);
  nmod_poly_one(product);
  for (std::size_t d = 1; d <= most; ++d) {
    stop_if_asked(degree(f));
    nmod_poly_powmod_ui_binexp_preinv(power, power, p, f, inverse);
    nmod_poly_sub(difference, power, x);
    if (2 * d > most) nmod_poly_mulmod_preinv(product, product, difference, f, inverse);
  }
  nmod_poly_gcd(product, product, f);
  Splitting found{{}, ModularPoly(p)};
  nmod_poly_div(found.large, f, product);
  Owned<nmod_poly_factor_struct> factors;
  nmod_poly_factor(factors, product);
  for (slong k = 0; k < factors->num; ++k)
    nmod_poly_set(found.small.emplace_back(p), factors->p + k);
  return found;
}

// The splitting with the fewest small factors. Only primes are used at which f keeps its degree and
// stays squarefree. There a factor of f over the integers keeps its degree too, and is a product of
// distinct factors of the image. So its degree is a sum of theirs, and `degrees` keeps only those
// that are such a sum at every prime.
Splitting best_splitting(const IntegerPoly& f, std::vector<bool>& degrees) {
  std::optional<Splitting> best;
  int compared = 0;
  for (ulong p = 2;
       !best || (compared < primes_to_compare && std::ranges::count(degrees, true) > 1);
       p = n_nextprime(p, 1)) {
    stop_if_asked();
    ModularPoly image(p);
    fmpz_poly_get_nmod_poly(image, f);
    if (image->length != f->length || nmod_poly_is_squarefree(image) == 0) continue;
    nmod_poly_make_monic(image, image);
    Splitting next = splitting_of(image, degrees.size() - 1);
    std::vector<bool> sums(degrees.size());
    sums[0] = true;
    for (const ModularPoly& g : next.small) {
      for (std::size_t d = sums.size(); d-- > degree(g);) sums[d] = sums[d] || sums[d - degree(g)];
    }
    for (std::size_t d = 0; d < sums.size(); ++d) degrees[d] = degrees[d] && sums[d];
    if (!best || next.small.size() < best->small.size()) best = std::move(next);
    ++compared;
  }
  return std::move(*best);
}

class Recombination {
 public:
  // Let h be a factor of f of degree d ≤ most, scaled to have the leading coefficient of f. By
  // Mignotte's bound, no coefficient of h exceeds 2ᵈ‖f‖₂ in size, and that is at most half of
  // `bound`. Hensel's lifting is unique, so h is congruent to the lead of f times a product of
  // lifted parts. The modulus is at least 2⁶⁴ times `bound`. So the residues of least size are the
  // coefficients of h themselves, and they pass the test of length in try_the_chosen().
  Recombination(const IntegerPoly& f, const Splitting& splitting, std::vector<bool> degrees)
      : found_{{}, f, false}, degrees_(std::move(degrees)), lead_(integer_of(fmpz_poly_lead(f))) {
    const ulong p = splitting.large->mod.n;
    const Integer bound = Integer(f->length) << (bits(f) + degrees_.size());
    slong exponent = 1;
    for (modulus_ = p; modulus_ < (bound << 64U); modulus_ *= p) ++exponent;
    Owned<nmod_poly_factor_struct> local;
    for (const ModularPoly& g : splitting.small) nmod_poly_factor_insert(local, g, 1);
    if (degree(splitting.large) > 0) nmod_poly_factor_insert(local, splitting.large, 1);
    Owned<fmpz_poly_factor_struct> lifted;
    fmpz_poly_hensel_lift_once(lifted, f, local, exponent);
    for (slong k = 0; k < lifted->num; ++k) {
      IntegerPoly g;
      fmpz_poly_set(g, lifted->p + k);
      if (degree(g) >= degrees_.size()) continue;
      const Integer second = lead_ * integer_of(g->coeffs + degree(g) - 1) % modulus_;
      const Integer share = ((second + modulus_) % modulus_ << 64U) / modulus_;
      parts_.push_back({std::move(g), share.convert_to<std::uint64_t>()});
    }
  }

  // Fewest parts first. A proper factor of a product has fewer parts, so it would have been found
  // earlier and its parts removed. Hence every factor found is irreducible, even if the search is
  // cut short.
  SmallFactors search() && {
    found_.is_complete = within(steps_for_products, [&] {
                           for (std::size_t count = 1; count <= parts_.size(); ++count) {
                             while (extend(0, count, 0, 0)) chosen_.clear();
                           }
                           return true;
                         }).has_value();
    return std::move(found_);
  }

 private:
  struct Part {
    IntegerPoly g;
    // Its second highest coefficient times the lead of f, in units of modulus/2⁶⁴, rounded down.
    std::uint64_t share;
  };

  // The test of `sum` loses no factor. The parts are monic, so in a product their second highest
  // coefficients add up. For a true factor, that sum times the lead of f is congruent to a number
  // of at most half a unit of `share` in size, by the bound at the constructor. Rounding takes less
  // than a unit from each of k shares. So modulo 2⁶⁴ their sum lies between −k and 0, and
  // k < degrees_.size().
  bool extend(std::size_t first, std::size_t more, std::size_t so_far, std::uint64_t sum) {
    if (more == 0)
      return degrees_[so_far] && sum + degrees_.size() <= degrees_.size() + 1 && try_the_chosen();
    for (std::size_t k = first; k + more <= parts_.size(); ++k) {
      stop_if_asked();
      const std::size_t total = so_far + degree(parts_[k].g);
      if (total + more > degrees_.size()) continue;
      chosen_.push_back(k);
      if (extend(k + 1, more - 1, total, sum + parts_[k].share)) return true;
      chosen_.pop_back();
    }
    return false;
  }

  bool try_the_chosen() {
    stop_if_asked(100 * chosen_.size());
    IntegerPoly product;
    fmpz_poly_set_fmpz(product, Fmpz(lead_));
    for (const std::size_t k : chosen_) {
      fmpz_poly_mul(product, product, parts_[k].g);
      fmpz_poly_scalar_smod_fmpz(product, product, Fmpz(modulus_));
    }
    if (bits(product) + 62 > bit_length(modulus_)) return false;
    fmpz_poly_primitive_part(product, product);
    IntegerPoly quotient;
    if (fmpz_poly_divides(quotient, found_.rest, product) == 0) return false;
    found_.rest = std::move(quotient);
    found_.factors.push_back(std::move(product));
    for (const std::size_t k : std::views::reverse(chosen_))
      parts_.erase(parts_.begin() + static_cast<std::ptrdiff_t>(k));
    return true;
  }

  SmallFactors found_;
  std::vector<bool> degrees_;
  Integer lead_;
  Integer modulus_;
  std::vector<Part> parts_;
  std::vector<std::size_t> chosen_;
};

}  // namespace

SmallFactors small_factors(const IntegerPoly& f, std::size_t most) {
  std::vector<bool> degrees(most + 1, true);
  const Splitting splitting = best_splitting(f, degrees);
  if (std::ranges::count(degrees, true) == 1) return {{}, f, true};
  return Recombination(f, splitting, std::move(degrees)).search();
}

}  // namespace groebner::detail::solving
