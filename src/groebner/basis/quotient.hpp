/// @file
/// Computing modulo an ideal.
#pragma once

#include <vector>

#include "groebner/division/division.hpp"

namespace groebner::theory {

/// @result{ideal-membership} Corollary: The membership test
/// Let $G$ be a Gröbner basis of $I$. Then $f ∈ I$ if and only if $rem(f, G) = 0$. More generally,
/// $f − f' ∈ I$ if and only if $rem(f, G) = rem(f', G)$.
/// @sources{eu 3.22, ja 3.15, hr 2.5.2}
/// @uses{unique-remainder}
bool is_member_by_basis(const Polynomial& f, const Polynomials& basis);

/// @result{quotient-ring} Theorem: The quotient ring
/// Let $I$ be an ideal of a ring $R$. Call $f$ and $g$ *congruent* modulo $I$ if $f − g ∈ I$. This is an
/// equivalence relation; write $[f]$ for the *class* of $f$. The rules $[f] + [g] = [f + g]$ and
/// $[f][g] = [fg]$ do not depend on the members that are chosen from the classes. With them the classes form a
/// ring, the *quotient ring* $R/I$, whose zero is $[0] = I$ and whose one is $[1]$. For $I = R$ it has just one
/// element; otherwise $[0] ≠ [1]$.
/// @uses{ideal}
/// @details For $R = k[x₁, …, xₙ]$. A class is kept as its one remainder on division by a Gröbner basis,
/// which must outlive it.
class ResidueClass {
 public:
  ResidueClass(const Polynomial& f, const Polynomials& basis)
      : basis_(&basis), remainder_(remainder(f, basis)) {}

  ResidueClass operator+(const ResidueClass& other) const {
    return {remainder_ + other.remainder_, *basis_};
  }
  ResidueClass operator*(const ResidueClass& other) const {
    return {remainder_ * other.remainder_, *basis_};
  }
  bool operator==(const ResidueClass& other) const { return remainder_ == other.remainder_; }

 private:
  const Polynomials* basis_;
  Polynomial remainder_;
};

/// @result{macaulay} Theorem: Macaulay's basis theorem
/// For every ideal $I$, the classes of the standard monomials of $⟨LT(I)⟩$ form a basis of
/// $k[x₁, …, xₙ]/I$ as a vector space over $k$. The coordinates of the class of $f$ are the
/// coefficients of $rem(f, I)$.
/// @uses{quotient-ring, standard-monomials, basis-exists, unique-remainder, remainder-across-bases, monomial-membership}
/// @details Returns the coordinates that belong to the standard monomials listed in `standard`.
/// Where there are infinitely many, the property takes those up to a degree.
std::vector<Scalar> quotient_coordinates(const Polynomial& f, const Polynomials& basis,
                                         const Monomials& standard);

}  // namespace groebner::theory
