/// @file
/// Second opinions from linear algebra alone: no S-polynomial is formed and divide() is not called.
/// A sample whose matrix grows too large is discarded.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "groebner/algebra/polynomial.hpp"
#include "support/budget.hpp"

namespace groebner::oracle {

/// The $k$-linear span of some polynomials, kept in echelon form.
class Span {
 public:
  explicit Span(const Polynomials& vectors = {});

  /// Adds `f`. Returns the new row, with a leading monomial not seen before, if the span grew.
  std::optional<Polynomial> insert(const Polynomial& f);
  [[nodiscard]] bool contains(const Polynomial& f) const;
  [[nodiscard]] std::size_t dimension() const { return rows_.size(); }
  /// The leading monomials of all non-zero elements of the span.
  [[nodiscard]] Monomials leading_monomials() const;

 private:
  [[nodiscard]] Polynomial eliminate(Polynomial f) const;

  std::map<std::vector<Exponent>, Polynomial> rows_;  // by multidegree
  mutable Budget budget_{200'000};
};

/// All monomials of at most this degree, lowest degree first.
Monomials monomials_up_to(std::size_t variable_count, std::uint64_t degree);

/// Every product of a monomial and a non-zero generator that has at most this total degree.
Polynomials multiples_up_to(const Polynomials& generators, std::uint64_t degree);

/// Whether `f` lies in the span of multiples_up_to(). "Yes" proves that it is in the ideal;
/// "no" speaks only of this degree.
bool is_combination_up_to(const Polynomial& f, const Polynomials& generators, std::uint64_t degree);

/// An element of the ideal whose leading monomial is divisible by none of the list's, if there is
/// one. Zeros are ignored.
///
/// It searches the span of the multiples $mg$ whose leading monomial has degree at most $D$, or
/// occurs in a multiple already taken. What it finds refutes the definition of a Gröbner basis
/// outright. That finding nothing is enough does rest on the theory: $D$ bounds the degree of the
/// lcm of any two leading monomials, so every S-polynomial and its remainder lie in the span.
/// For a "yes" that owes nothing even to this, use gen::known_ideal().
std::optional<Polynomial> hidden_leading_term(const Polynomials& list);

/// Whether `list` is a Gröbner basis of the ideal that it generates; see hidden_leading_term().
bool is_basis(const Polynomials& list);

/// Whether `f` is in the ideal of the Gröbner basis `basis`. It searches the span of the multiples
/// whose leading monomial occurs in `f` or in a multiple already taken. That is enough: one of
/// them cancels the leading term of a member, and leaves a smaller member.
bool is_member(const Polynomial& f, const Polynomials& basis);

}  // namespace groebner::oracle
