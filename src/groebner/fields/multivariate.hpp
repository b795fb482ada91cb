/// @file
/// FLINT's polynomials in several variables, over $ℚ$ or $GF(p)$, as one value type.
#pragma once

#include <memory>
#include <optional>
#include <utility>
#include <variant>
#include <vector>

#include "groebner/algebra/element.hpp"
#include "groebner/fields/flint.hpp"

namespace groebner::detail {

/// Its variables go by number, and its terms are in lex order.
class Multivariate {
 public:
  /// A characteristic and a number of variables.
  struct Space {
    /// Equal figures give the same space, for as long as anybody holds it.
    static std::shared_ptr<const Space> of(const Integer& characteristic,
                                           std::size_t variable_count);

    Integer characteristic;
    std::size_t variable_count;
    // These can't move once polynomials point to them.
    std::unique_ptr<const Owned<flint::RationalContext>> rationals;
    std::unique_ptr<const Owned<flint::ResidueContext>> residues;
  };

  /// A residue is given as any integer, and comes back as the one nearest to zero.
  struct Part {
    Rational coefficient;
    std::vector<Exponent> exponents;
  };

  /// The space must outlive the polynomial.
  explicit Multivariate(const Space& space);
  Multivariate(const Space& space, const Rational& constant);
  Multivariate(const Space& space, const std::vector<Part>& parts);
  static Multivariate variable(const Space& space, std::size_t index, Exponent power = 1);

  [[nodiscard]] const Space& space() const { return *space_; }
  [[nodiscard]] std::size_t length() const;
  [[nodiscard]] Part part(std::size_t index) const;
  [[nodiscard]] std::vector<Part> parts() const;
  [[nodiscard]] bool is_zero() const { return length() == 0; }
  [[nodiscard]] bool is_one() const;
  [[nodiscard]] bool is_constant() const;
  /// In each variable; all 0 for the zero polynomial.
  [[nodiscard]] std::vector<Exponent> degrees() const;
  /// Of the longest integer in it.
  [[nodiscard]] std::size_t bits() const;
  /// What multiplies the given powers of the variables from `first` on.
  [[nodiscard]] Multivariate coefficient(std::size_t first,
                                         const std::vector<Exponent>& powers) const;
  /// With a number put in for one variable.
  [[nodiscard]] Multivariate at(std::size_t variable, int value) const;

  Multivariate operator-() const;
  Multivariate operator+(const Multivariate& other) const;
  Multivariate operator-(const Multivariate& other) const;
  Multivariate operator*(const Multivariate& other) const;
  Multivariate& operator*=(const Multivariate& other) { return *this = *this * other; }
  /// By a divisor that leaves no remainder.
  Multivariate operator/(const Multivariate& divisor) const;
  bool operator==(const Multivariate& other) const;

  /// The quotient and the remainder.
  [[nodiscard]] std::pair<Multivariate, Multivariate> divided_by(const Multivariate& divisor) const;
  /// Nothing if there is a remainder.
  [[nodiscard]] std::optional<Multivariate> exact_quotient(const Multivariate& divisor) const;
  /// Monic, unless both are zero.
  [[nodiscard]] Multivariate gcd(const Multivariate& other) const;

  [[nodiscard]] Multivariate resultant(const Multivariate& other, std::size_t variable) const;

  using Factors = std::vector<std::pair<Multivariate, Exponent>>;
  /// The irreducible factors with their multiplicities. A constant has none.
  [[nodiscard]] Factors factors() const;
  /// The same, but they are only squarefree and coprime.
  [[nodiscard]] Factors squarefree_factors() const;

 private:
  using OverRationals = Owned<fmpq_mpoly_struct, flint::RationalContext>;
  using OverResidues = Owned<fmpz_mod_mpoly_struct, flint::ResidueContext>;

  // Calls whichever of two functions of FLINT fits the field, with the context added.
  template <class... Arguments>
  auto call(auto over_rationals, auto over_residues, Arguments&&... arguments) const;
  template <class Value, class Argument>
  static decltype(auto) unwrapped(Argument&& argument);
  template <class List>
  Factors factors_by(auto factor, auto context) const;
  [[nodiscard]] std::uint64_t words() const;

  const Space* space_;
  std::variant<OverRationals, OverResidues> value_;
};

}  // namespace groebner::detail
