/// @file
/// Judging a student's final answer by the book's.
#pragma once

#include <string>

#include "groebner/algebra/polynomial.hpp"
#include "groebner/teach/finding.hpp"

namespace groebner::detail::teach {

/// `kind` says when two answers are the same: as a `list`, as a `set`, as a set of `multiples`, as
/// an `ideal`, as a Gröbner `basis` of one, or as a set of `points`. A hint never gives the answer.
/// Throws an InputError if either can't be read.
Finding judge_answer(const std::string& kind, const Ring& ring, const std::string& right,
                     const std::string& given);

}  // namespace groebner::detail::teach
