/// @file
/// The polynomial that has the values of one variable in a family for its roots.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>

#include "groebner/engine/settings.hpp"
#include "groebner/ideal/algorithm.hpp"
#include "groebner/solve/family.hpp"

namespace groebner::detail::solving {

/// All variables use the same primes, and share the work that depends only on those.
class Values {
 public:
  Values(const Family& family, const engine::Settings& settings);

  /// The primitive polynomial whose simple roots are the values. Unless the answer is
  /// `proved_so_far`, no time is spent on a proof.
  Found<IntegerPoly> polynomial_of(std::size_t variable, bool proved_so_far);

  /// How many values the variable takes, counted modulo a prime: never too many.
  std::size_t count(std::size_t variable);

  /// Each variable, and last 1, as a polynomial in the root.
  std::vector<RationalPoly> as_polynomials();

 private:
  struct Image {
    ModularPoly f;        // monic
    ModularPoly inverse;  // of the denominator, modulo f
  };
  const std::optional<Image>& image_modulo(std::uint32_t p);
  [[nodiscard]] ModularPoly value_in(const Image& image, std::size_t variable) const;
  std::optional<engine::Rows<engine::Coefficient>> product_modulo(std::size_t variable,
                                                                  const engine::Modulus& modulus);

  const Family* family_;
  engine::Settings settings_;
  std::map<std::uint64_t, std::optional<Image>> images_;
  std::size_t work_left_;  // for proofs that were not asked for
};

}  // namespace groebner::detail::solving
