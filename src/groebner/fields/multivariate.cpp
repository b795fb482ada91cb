#include "groebner/fields/multivariate.hpp"

#include <algorithm>
#include <map>
#include <mutex>
#include <numeric>
#include <type_traits>

#include "groebner/algebra/stop.hpp"

namespace groebner::detail {
namespace {

// FLINT says so when exponents are too large for its methods.
void require_success(int has_succeeded) {
  if (has_succeeded == 0) throw LimitError("a polynomial's degree is too large to factor it");
}

void require_exponents(bool fit) {
  if (!fit) throw LimitError("an exponent is past the limit of " + std::to_string(max_exponent));
}

Exponent as_exponent(slong degree) {
  require_exponents(std::cmp_less_equal(degree, max_exponent));
  return static_cast<Exponent>(std::max<slong>(degree, 0));
}

std::uint64_t largest_degree(const Multivariate& f) { return std::ranges::max(f.degrees()); }

// Gcds and factoring may make a polynomial dense in one variable. With 64 bits any degree fits.
void require_dense_form([[maybe_unused]] std::initializer_list<const Multivariate*> list) {
  if constexpr (sizeof(std::size_t) < sizeof(std::uint64_t)) {
    for (const Multivariate* f : list) require_addressable(largest_degree(*f));
  }
}

}  // namespace

std::shared_ptr<const Multivariate::Space> Multivariate::Space::of(const Integer& characteristic,
                                                                   std::size_t variable_count) {
  static std::mutex mutex;
  static std::map<std::pair<Integer, std::size_t>, std::weak_ptr<const Space>> known;
  variable_count = std::max<std::size_t>(variable_count, 1);
  const std::scoped_lock lock(mutex);
  std::erase_if(known, [](const auto& entry) { return entry.second.expired(); });
  std::weak_ptr<const Space>& entry = known[{characteristic, variable_count}];
  if (auto space = entry.lock()) return space;

  const auto space =
      std::make_shared<Space>(Space{characteristic, variable_count, nullptr, nullptr});
  const auto count = static_cast<slong>(variable_count);
  if (characteristic == 0) {
    space->rationals = std::make_unique<const Owned<flint::RationalContext>>(count);
  } else {
    space->residues =
        std::make_unique<const Owned<flint::ResidueContext>>(count, Fmpz(characteristic));
  }
  entry = space;
  return space;
}

template <class Value, class Argument>
decltype(auto) Multivariate::unwrapped(Argument&& argument) {
  if constexpr (std::is_same_v<std::remove_cvref_t<Argument>, Multivariate>) {
    return std::get<Value>(argument.value_).operator->();
  } else {
    return std::forward<Argument>(argument);
  }
}

template <class... Arguments>
auto Multivariate::call(auto over_rationals, auto over_residues, Arguments&&... arguments) const {
  if (space_->rationals) {
    return over_rationals(unwrapped<OverRationals>(std::forward<Arguments>(arguments))...,
                          *space_->rationals);
  }
  return over_residues(unwrapped<OverResidues>(std::forward<Arguments>(arguments))...,
                       *space_->residues);
}

Multivariate::Multivariate(const Space& space)
    : space_(&space),
      value_(space.rationals ? decltype(value_)(OverRationals(space.rationals->operator->()))
                             : decltype(value_)(OverResidues(space.residues->operator->()))) {}

Multivariate::Multivariate(const Space& space, const Rational& constant) : Multivariate(space) {
  if (auto* value = std::get_if<OverRationals>(&value_)) {
    fmpq_mpoly_set_fmpq(*value, Fmpq(constant), *space.rationals);
  } else {
    fmpz_mod_mpoly_set_fmpz(std::get<OverResidues>(value_), Fmpz(numerator(constant)),
                            *space.residues);
  }
}

// Over one denominator, since FLINT would rescale all terms at each new one.
Multivariate::Multivariate(const Space& space, const std::vector<Part>& parts)
    : Multivariate(space) {
  Integer common = 1;
  for (const Part& part : parts) common = lcm(common, denominator(part.coefficient));
  for (const Part& part : parts) {
    std::vector<ulong> exponents(part.exponents.begin(), part.exponents.end());
    exponents.resize(space.variable_count);
    const Fmpz c(numerator(part.coefficient * common));
    call(fmpq_mpoly_push_term_fmpz_ui, fmpz_mod_mpoly_push_term_fmpz_ui, *this, c,
         exponents.data());
  }
  call(fmpq_mpoly_sort_terms, fmpz_mod_mpoly_sort_terms, *this);
  call(fmpq_mpoly_combine_like_terms, fmpz_mod_mpoly_combine_like_terms, *this);
  if (common != 1) *this = *this * Multivariate(space, Rational(1) / common);
}

Multivariate Multivariate::variable(const Space& space, std::size_t index, Exponent power) {
  std::vector<Exponent> exponents(space.variable_count);
  exponents[index] = power;
  return {space, std::vector<Part>{{1, std::move(exponents)}}};
}

std::size_t Multivariate::length() const {
  return static_cast<std::size_t>(call(fmpq_mpoly_length, fmpz_mod_mpoly_length, *this));
}

Multivariate::Part Multivariate::part(std::size_t index) const {
  const auto i = static_cast<slong>(index);
  std::vector<slong> exponents(space_->variable_count);
  require_exponents(call(fmpq_mpoly_term_exp_fits_si, fmpz_mod_mpoly_term_exp_fits_si, *this, i) !=
                    0);
  call(fmpq_mpoly_get_term_exp_si, fmpz_mod_mpoly_get_term_exp_si, exponents.data(), *this, i);
  Part part{0, std::vector<Exponent>(exponents.size())};
  std::ranges::transform(exponents, part.exponents.begin(), as_exponent);
  if (const auto* value = std::get_if<OverRationals>(&value_)) {
    Fmpq c;
    fmpq_mpoly_get_term_coeff_fmpq(c, *value, i, *space_->rationals);
    part.coefficient = rational_of(c);
  } else {
    const Integer c = integer_of(std::get<OverResidues>(value_)->coeffs + i);
    part.coefficient = 2 * c > space_->characteristic ? c - space_->characteristic : c;
  }
  return part;
}

std::vector<Multivariate::Part> Multivariate::parts() const {
  std::vector<Part> all;
  all.reserve(length());
  for (std::size_t i = 0; i < length(); ++i) all.push_back(part(i));
  return all;
}

bool Multivariate::is_one() const {
  return call(fmpq_mpoly_is_one, fmpz_mod_mpoly_is_one, *this) != 0;
}

bool Multivariate::is_constant() const {
  return call(fmpq_mpoly_is_fmpq, fmpz_mod_mpoly_is_fmpz, *this) != 0;
}

std::vector<Exponent> Multivariate::degrees() const {
  std::vector<slong> found(space_->variable_count);
  require_exponents(call(fmpq_mpoly_degrees_fit_si, fmpz_mod_mpoly_degrees_fit_si, *this) != 0);
  call(fmpq_mpoly_degrees_si, fmpz_mod_mpoly_degrees_si, found.data(), *this);
  std::vector<Exponent> degrees(found.size());
  std::ranges::transform(found, degrees.begin(), as_exponent);
  return degrees;
}

std::size_t Multivariate::bits() const {
  const auto* value = std::get_if<OverRationals>(&value_);
  if (value == nullptr) return bit_length(space_->characteristic);
  return fmpq_height_bits(&(*value)->content[0]) +
         static_cast<std::size_t>(std::abs(fmpz_mpoly_max_bits(&(*value)->zpoly[0])));
}

std::uint64_t Multivariate::words() const { return 1 + (bits() / 64); }

Multivariate Multivariate::coefficient(std::size_t first,
                                       const std::vector<Exponent>& powers) const {
  if (powers.empty()) return *this;
  std::vector<slong> variables(powers.size());
  std::iota(variables.begin(), variables.end(), static_cast<slong>(first));
  std::vector<ulong> exponents(powers.begin(), powers.end());
  Multivariate result(*space_);
  call(fmpq_mpoly_get_coeff_vars_ui, fmpz_mod_mpoly_get_coeff_vars_ui, result, *this,
       variables.data(), exponents.data(), std::ssize(powers));
  return result;
}

Multivariate Multivariate::at(std::size_t variable, int value) const {
  return divided_by(Multivariate::variable(*space_, variable) -
                    Multivariate(*space_, Rational(value)))
      .second;
}

Multivariate Multivariate::operator-() const {
  Multivariate result(*space_);
  call(fmpq_mpoly_neg, fmpz_mod_mpoly_neg, result, *this);
  return result;
}

Multivariate Multivariate::operator+(const Multivariate& other) const {
  stop_if_asked(2 + ((length() + other.length()) / 8));
  Multivariate result(*space_);
  call(fmpq_mpoly_add, fmpz_mod_mpoly_add, result, *this, other);
  return result;
}

Multivariate Multivariate::operator-(const Multivariate& other) const {
  stop_if_asked(2 + ((length() + other.length()) / 8));
  Multivariate result(*space_);
  call(fmpq_mpoly_sub, fmpz_mod_mpoly_sub, result, *this, other);
  return result;
}

Multivariate Multivariate::operator*(const Multivariate& other) const {
  if (WorkLimit::is_set())
    WorkLimit::spend(std::uint64_t{length()} * other.length() * words() * other.words() / 16);
  stop_if_asked(2);
  Multivariate result(*space_);
  call(fmpq_mpoly_mul, fmpz_mod_mpoly_mul, result, *this, other);
  return result;
}

bool Multivariate::operator==(const Multivariate& other) const {
  return call(fmpq_mpoly_equal, fmpz_mod_mpoly_equal, *this, other) != 0;
}

std::pair<Multivariate, Multivariate> Multivariate::divided_by(const Multivariate& divisor) const {
  stop_if_asked(2 + (std::uint64_t{length()} * divisor.length() / 16));
  std::pair result{Multivariate(*space_), Multivariate(*space_)};
  call(fmpq_mpoly_divrem, fmpz_mod_mpoly_divrem, result.first, result.second, *this, divisor);
  return result;
}

std::optional<Multivariate> Multivariate::exact_quotient(const Multivariate& divisor) const {
  stop_if_asked(2 + (std::uint64_t{length()} * divisor.length() / 16));
  Multivariate result(*space_);
  if (call(fmpq_mpoly_divides, fmpz_mod_mpoly_divides, result, *this, divisor) == 0)
    return std::nullopt;
  return result;
}

Multivariate Multivariate::operator/(const Multivariate& divisor) const {
  std::optional<Multivariate> quotient = exact_quotient(divisor);
  if (!quotient) throw Error("a division that should be exact left a remainder");
  return std::move(*quotient);
}

Multivariate Multivariate::gcd(const Multivariate& other) const {
  if (WorkLimit::is_set()) {
    WorkLimit::spend((length() + other.length()) * (words() + other.words()) *
                     (1 + std::min(largest_degree(*this), largest_degree(other))));
  }
  stop_if_asked(8);
  if (length() > 1 && other.length() > 1) require_dense_form({this, &other});
  Multivariate result(*space_);
  require_success(call(fmpq_mpoly_gcd, fmpz_mod_mpoly_gcd, result, *this, other));
  return result;
}

Multivariate Multivariate::resultant(const Multivariate& other, std::size_t variable) const {
  const std::uint64_t degree = degrees()[variable];
  stop_if_asked(std::uint64_t{other.length()} * other.length() * degree * degree * other.words());
  Multivariate result(*space_);
  require_success(call(fmpq_mpoly_resultant, fmpz_mod_mpoly_resultant, result, *this, other,
                       static_cast<slong>(variable)));
  return result;
}

template <class List>
Multivariate::Factors Multivariate::factors_by(auto factor, auto context) const {
  using Context = std::remove_cvref_t<decltype(*context)>;
  using Value = std::conditional_t<std::is_same_v<Context, flint::RationalContext>, OverRationals,
                                   OverResidues>;
  if (length() > 1) require_dense_form({this});
  Owned<List, Context> list(context);
  require_success(factor(list, std::get<Value>(value_), context));
  Factors found;
  for (slong k = 0; k < list->num; ++k) {
    auto& [base, power] = found.emplace_back(Multivariate(*space_), 0);
    std::swap(*unwrapped<Value>(base), list->poly[k]);
    power = as_exponent(fmpz_get_si(list->exp + k));
  }
  return found;
}

Multivariate::Factors Multivariate::factors() const {
  const std::uint64_t degree = length() > 1 ? largest_degree(*this) : 0;
  stop_if_asked(100 +
                ((length() + std::min<std::uint64_t>(degree, 1U << 20U)) * (8 + degree) * words()));
  if (space_->rationals)
    return factors_by<fmpq_mpoly_factor_struct>(fmpq_mpoly_factor, space_->rationals->operator->());
  return factors_by<fmpz_mod_mpoly_factor_struct>(fmpz_mod_mpoly_factor,
                                                  space_->residues->operator->());
}

Multivariate::Factors Multivariate::squarefree_factors() const {
  stop_if_asked(100 + (length() > 1 ? length() * (8 + largest_degree(*this)) * words() : 0));
  if (space_->rationals) {
    return factors_by<fmpq_mpoly_factor_struct>(fmpq_mpoly_factor_squarefree,
                                                space_->rationals->operator->());
  }
  return factors_by<fmpz_mod_mpoly_factor_struct>(fmpz_mod_mpoly_factor_squarefree,
                                                  space_->residues->operator->());
}

}  // namespace groebner::detail
