/// @file
/// A division laid out as on a blackboard.
#pragma once

#include <string>
#include <vector>

#include "groebner/explain/formula.hpp"
#include "groebner/explain/working.hpp"

namespace groebner::detail {

/// Quotients on top, divisors at the left, the remainder in a column at the right.
struct Board {
  /// One line under the division sign.
  struct Row {
    Formula divisor;     ///< the divisors stand beside the first rows
    Formulas cells;      ///< one for each column; like terms share a column
    Formula subtracted;  ///< for a row that is subtracted, which multiple of a divisor it is
    Formula moved;       ///< the term that has just gone to the remainder
  };

  Formulas quotient_names;
  Formulas quotients;
  std::vector<Row> rows;
};

Board lay_out(const LongDivision& division);

std::string board_as_text(const Board& board);

/// LaTeX arrays, each short enough for a page.
std::vector<std::string> board_as_arrays(const Board& board);

}  // namespace groebner::detail
