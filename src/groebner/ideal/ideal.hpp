/// @file
/// The ideal that users hold and ask questions of.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "groebner/ideal/algorithm.hpp"
#include "groebner/monomial/monomial_ideal.hpp"

namespace groebner {

class Ideal;

namespace detail {
class Derivation;
struct Notation;
/// How the basis comes from the generators. Asked for first, it gives the basis at no further cost.
const Derivation& derivation_of(const Ideal& ideal);
/// The basis, printed. A large one is never turned into polynomials for this.
std::vector<std::string> spelled_basis(const Ideal& ideal, const Notation& notation);
}  // namespace detail

/// The ideal $⟨f₁, …, fₛ⟩$. Its basis is computed once, when first needed, and shared by copies.
///
/// Every member throws an InputError when given a polynomial or an ideal of another ring.
class Ideal {
 public:
  Ideal(const Ring& ring, Polynomials generators, Options options = {});

  [[nodiscard]] const Ring& ring() const;
  /// As given, zeros and repeats included.
  [[nodiscard]] const Polynomials& generators() const;
  [[nodiscard]] const Options& options() const;
  /// The reduced Gröbner basis, largest leading monomial first. It is empty for the zero ideal.
  [[nodiscard]] const Polynomials& basis() const;
  /// False if the basis, and so every answer drawn from it, is only probable: some step relied on
  /// chance or on lucky primes. Options::proved forbids that.
  [[nodiscard]] bool is_proved() const;
  /// $⟨LT(I)⟩$, whose corners are those of the staircase.
  [[nodiscard]] MonomialIdeal leading_ideal() const;

  /// The remainder on division by any Gröbner basis.
  [[nodiscard]] Polynomial normal_form(const Polynomial& f) const;
  [[nodiscard]] bool contains(const Polynomial& f) const;
  /// One $hᵢ$ for each generator, with $f = ∑ hᵢfᵢ$; or nothing if `f` is not in the ideal.
  /// On a large system they can be vast, and far slower to find than the answer of contains().
  [[nodiscard]] std::optional<Polynomials> cofactors(const Polynomial& f) const;

  /// A generator of this ideal that `other` lacks, or nothing if `other` contains this ideal.
  [[nodiscard]] std::optional<Polynomial> element_not_in(const Ideal& other) const;
  bool operator==(const Ideal& other) const;

 private:
  friend std::vector<std::string> detail::spelled_basis(const Ideal& ideal,
                                                        const detail::Notation& notation);
  friend const detail::Derivation& detail::derivation_of(const Ideal& ideal);
  struct State;
  std::shared_ptr<State> state_;
};

}  // namespace groebner
