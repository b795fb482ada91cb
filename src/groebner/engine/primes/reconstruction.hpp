/// @file
/// From residues modulo many primes to fractions: Chinese remaindering, then rational reconstruction.
#pragma once

#include <cstddef>
#include <vector>

#include "groebner/engine/sparse.hpp"

namespace groebner::detail::engine {

/// @result{rational-reconstruction} Lemma: A residue determines a small fraction
/// Say that a fraction $a/b$ has the *residue* $r$ modulo $M$ if $b$ is coprime to $M$ and $M$ divides
/// $a − rb$. If $2AB < M$, then at most one rational number $a/b$ with $|a| ≤ A$ and $0 < b ≤ B$ has a
/// given residue modulo $M$.
/// @uses{field}
/// @details Collects the images of some rows of fractions, and recovers each row once there are
/// enough. A fraction is believed if it has 32 bits to spare, so the outcome still wants a check.
class Reconstruction {
 public:
  /// Every image has the same sizes, and a different prime.
  void add(const Modulus& modulus, Rows<Coefficient> image);
  [[nodiscard]] std::size_t primes() const { return primes_.size(); }

  /// Recovers what rows it can, from the last to the first. Says whether all are done.
  bool advance(unsigned threads);
  [[nodiscard]] std::size_t rows_done() const { return done_.size(); }
  Rows<Rational> result() &&;

 private:
  std::vector<unsigned long> primes_;  // NOLINT(google-runtime-int): FLINT's type
  std::vector<Rows<Coefficient>> images_;
  Rows<Rational> done_;  // the last row first
  Integer denominator_ = 1;
};

}  // namespace groebner::detail::engine
