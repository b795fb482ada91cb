/// @file
/// A problem to do by hand, and the chance that makes one.
#pragma once

#include <cstdint>
#include <optional>
#include <random>
#include <string>
#include <vector>

#include "groebner/explain/page.hpp"

namespace groebner::detail::teach {

struct Problem {
  Ring ring;
  Phrase question;
  std::vector<std::string> args;  ///< the command line that answers it
  Formulas working;               ///< in the form that `mark` reads
  Phrase point;                   ///< what the solution shows
};

/// The same seed draws the same things on every platform, which no distribution of the standard
/// library promises.
class Draw {
 public:
  Draw(std::uint64_t seed, std::optional<std::string> order)
      : bits_(seed), order_(std::move(order)) {}

  int between(int least, int most);
  /// Over $ℚ$, under the order that was asked for, or else one of the three named ones.
  Ring ring(const char* variables);
  /// With small integers, and at most so many terms of at most this degree.
  Polynomial polynomial(const Ring& ring, int terms, int degree);

 private:
  std::mt19937_64 bits_;
  std::optional<std::string> order_;
};

}  // namespace groebner::detail::teach
