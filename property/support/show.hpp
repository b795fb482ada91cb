/// @file
/// How a counterexample is printed. RapidCheck finds these functions by their name.
#pragma once

#include <iosfwd>

#include "groebner/algebra/polynomial.hpp"
#include "groebner/buchberger/steps.hpp"
#include "groebner/monomial/monomial_ideal.hpp"
#include "groebner/text/print.hpp"

namespace groebner {

// Polynomial and Scalar need nothing here: they have operator<<.
// NOLINTBEGIN(readability-identifier-naming)
void showValue(const Field& field, std::ostream& out);
void showValue(const MonomialOrder& order, std::ostream& out);
void showValue(const Ring& ring, std::ostream& out);
void showValue(const Monomial& monomial, std::ostream& out);
void showValue(const Term& term, std::ostream& out);
void showValue(const MonomialIdeal& ideal, std::ostream& out);
void showValue(const Pair& pair, std::ostream& out);
// NOLINTEND(readability-identifier-naming)

}  // namespace groebner
