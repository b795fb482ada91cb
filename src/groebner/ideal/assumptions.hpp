/// @file
/// For which values of the parameters an answer holds.
#pragma once

#include <map>
#include <string>

#include "groebner/ideal/algorithm.hpp"
#include "groebner/reduced/derivation.hpp"

namespace groebner::detail {

using Assume = decltype(Options::assume);

/// That no denominator of `f` vanishes.
void assume_defined(const Polynomial& f, const Assume& assume);

/// That, and that it keeps its leading term.
void assume_same_lead(const Polynomial& f, const Assume& assume);

/// @result{specialisation} Theorem: Putting in values for parameters
/// Let $L = k(a₁, …, aₘ)$ be the field of the quotients of polynomials in the *parameters* $aⱼ$. Let $G$ be the reduced basis of $⟨F⟩$ in
/// $L[x₁, …, xₙ]$, and write each of its elements as a combination of $F$. Choose values for the parameters in $k$ at which no denominator of $F$, of $G$ or of those
/// cofactors vanishes. With these values put in, $G$ is the reduced basis of $⟨F⟩$ in $k[x₁, …, xₙ]$.
/// @uses{membership-cofactors, lcm-criterion, division-algorithm, reduced-basis}
/// @details Names those denominators, for the reduced basis at which `run` has ended.
void assume_for_basis(const Ring& ring, const Derivation& run, const Assume& assume);

/// Options under which a run from `input` assumes enough to repeat step by step.
Options assuming_each_step(Options options, const Polynomials& input);

/// Collects what is assumed, and factors it.
class Assumptions {
 public:
  explicit Assumptions(const Field& field);

  void add(const Scalar& nonzero);
  /// The irreducible polynomials in the parameters that must not vanish, simple ones first.
  [[nodiscard]] Polynomials list() const;

 private:
  Ring parameters_;
  std::map<std::string, Polynomial> added_;
};

}  // namespace groebner::detail
