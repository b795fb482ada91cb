#include "groebner/solve/substitution.hpp"
#include "groebner/algebra/stop.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace groebner::detail::solving {
namespace {

// About one for each word of the product.
std::uint64_t steps_for(const RationalPoly& f, const RationalPoly& g) {
  const auto bits_in = [](const RationalPoly& h) {
    return std::abs(_fmpz_vec_max_bits(h->coeffs, h->length));
  };
  return static_cast<std::uint64_t>(f->length + g->length) *
         words_for(static_cast<std::size_t>(bits_in(f) + bits_in(g)));
}

// Puts the solutions of one family into equations, and clears the denominators.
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

  // `sum` is the value of the equation at the point, times the power of g₀ that clears its
  // denominators. As g₀ vanishes at no root of f, the equation holds at every point just when `sum`
  // vanishes at every root. Reducing modulo f on the way changes no value at a root.
  bool satisfies(const Polynomial& equation) {
    const std::uint64_t top = denominators(equation);
    const std::size_t n = is_fraction_.size();
    RationalPoly sum;
    for (const auto& [c, monomial] : equation.terms()) {
      RationalPoly product = from_coefficients({as_fraction(c)});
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
    stop_if_asked(steps_for(product, factor));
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

}  // namespace

// The small parts have short numbers. The others share their numerators, and so their products.
bool are_solutions(const Family& all, const std::vector<Family>& parts,
                   const Polynomials& equations) {
  std::vector<Family> groups{all};
  for (const Family& part : parts) {
    if (degree(part.f) > degree_worth_inverting) continue;
    split_off(groups.front().f, part.f);
    groups.push_back(part);
  }
  for (const Family& group : groups) {
    if (degree(group.f) == 0) continue;
    Substitution substitution(group);
    for (const Polynomial& equation : equations) {
      if (!substitution.satisfies(equation)) return false;
    }
  }
  return true;
}

}  // namespace groebner::detail::solving
