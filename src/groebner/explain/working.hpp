/// @file
/// Computations recorded step by step, to be shown afterwards.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "groebner/ideal/algorithm.hpp"

namespace groebner::detail {

/// A division with all its steps.
struct LongDivision {
  Polynomial dividend;
  Polynomials divisors;
  std::string letter;  ///< names the divisors
  std::vector<DivisionStep> steps;
  Division result;
};

LongDivision long_division(const Polynomial& f, const Polynomials& divisors, std::string letter);

/// How far a run goes.
enum class Goal : std::uint8_t { criterion, raw_basis, minimal_basis, reduced_basis };

/// The steps from a list of generators to a goal.
struct Run {
  Polynomials generators;
  std::string letter;  ///< names the polynomials
  Goal goal;
  Algorithm algorithm;
  std::vector<Step> steps;
};

/// The working list of a Run, in which each element keeps its number when others leave.
class NumberedList {
 public:
  explicit NumberedList(const Polynomials& generators);
  void apply(const Step& step);

  [[nodiscard]] const Polynomials& polynomials() const { return polynomials_; }
  [[nodiscard]] const std::vector<std::size_t>& numbers() const { return numbers_; }
  /// The number that the next element to be added will get.
  [[nodiscard]] std::size_t next_number() const { return next_number_; }

 private:
  Polynomials polynomials_;
  std::vector<std::size_t> numbers_;
  std::size_t next_number_;
};

}  // namespace groebner::detail
