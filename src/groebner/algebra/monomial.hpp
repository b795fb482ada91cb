/// @file
/// Monomials, and how they multiply and divide.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <vector>

namespace groebner {

/// The power of one variable.
using Exponent = std::uint32_t;

/// No exponent is larger. A product that would pass it throws a LimitError.
inline constexpr Exponent max_exponent = 2'147'483'647;

/// @result{monomial} Definition: Monomial
/// A *monomial* in $x₁, …, xₙ$ is a product $x^α = x₁^{α₁} ⋯ xₙ^{αₙ}$ with $α ∈ ℕⁿ$. Its
/// *degree* is $|α| = α₁ + … + αₙ$. Monomials multiply by adding exponents, so $x^α$ *divides*
/// $x^β$ when $αᵢ ≤ βᵢ$ for every $i$.
/// @sources{hr 1.1.1}
/// @details A Monomial is just $α$. The names of the variables belong to the Ring.
class Monomial {
 public:
  explicit Monomial(std::vector<Exponent> exponents);
  /// `Monomial{2, 0, 1}` is $x²z$.
  Monomial(std::initializer_list<Exponent> exponents);

  /// The monomial 1 in so many variables.
  static Monomial one(std::size_t variable_count);
  /// A power of the variable with this index, counted from 0.
  static Monomial variable(std::size_t variable_count, std::size_t index, Exponent power = 1);

  [[nodiscard]] const std::vector<Exponent>& exponents() const { return exponents_; }
  [[nodiscard]] std::size_t variable_count() const { return exponents_.size(); }
  [[nodiscard]] Exponent operator[](std::size_t variable) const { return exponents_[variable]; }
  [[nodiscard]] std::uint64_t degree() const;
  [[nodiscard]] bool is_one() const { return degree() == 0; }

  bool operator==(const Monomial& other) const = default;

 private:
  std::vector<Exponent> exponents_;
};

/// A list of monomials in the same variables.
using Monomials = std::vector<Monomial>;

Monomial operator*(const Monomial& a, const Monomial& b);

/// Whether `b` is a multiple of `a`.
bool divides(const Monomial& a, const Monomial& b);

/// The exact quotient. Throws an InputError unless `b` divides `a`.
Monomial operator/(const Monomial& a, const Monomial& b);

/// @result{monomial-lcm} Lemma: Least common multiples of monomials
/// Let $γᵢ = \max(αᵢ, βᵢ)$ and $δᵢ = \min(αᵢ, βᵢ)$. The monomials that both $x^α$ and $x^β$ divide
/// are the multiples of $x^γ$, their *least common multiple*. The monomials that divide both are
/// the divisors of $x^δ$, their *greatest common divisor*. Moreover $x^γ x^δ = x^α x^β$.
/// @uses{monomial}
Monomial lcm(const Monomial& a, const Monomial& b);

/// The greatest common divisor: the smaller exponent of each variable.
Monomial gcd(const Monomial& a, const Monomial& b);

/// Whether no variable occurs in both.
bool are_coprime(const Monomial& a, const Monomial& b);

namespace detail {
/// Throws an InputError unless `monomial` has this many variables.
void require_variable_count(const Monomial& monomial, std::size_t variable_count);
}  // namespace detail

}  // namespace groebner
