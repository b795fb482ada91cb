/// @file
/// The table of contents: every module that states a result, in the order of the book.
/// A result's proof may use only the results above it.
#pragma once

// clang-format off

// Chapter 1: Polynomials and ideals
#include "groebner/algebra/field.hpp"
#include "groebner/algebra/monomial.hpp"
#include "groebner/algebra/polynomial.hpp"
#include "groebner/algebra/factorisation.hpp"
#include "groebner/algebra/ideal_axioms.hpp"
#include "groebner/algebra/combination.hpp"
#include "groebner/algebra/consequences.hpp"

// Chapter 2: Monomial orders
#include "groebner/order/relation.hpp"
#include "groebner/order/axioms.hpp"
#include "groebner/order/order_laws.hpp"
#include "groebner/order/named_orders.hpp"
#include "groebner/order/least_monomial.hpp"
#include "groebner/order/nonnegative_weights.hpp"
#include "groebner/order/matrix_order.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/order/leading_term_rules.hpp"

// Chapter 3: Division
#include "groebner/division/univariate.hpp"
#include "groebner/division/division.hpp"
#include "groebner/division/regions.hpp"
#include "groebner/division/remainders.hpp"
#include "groebner/division/rewriting.hpp"
#include "groebner/division/termination.hpp"
#include "groebner/division/chains.hpp"

// Chapter 4: Monomial ideals
#include "groebner/monomial/monomial_ideal.hpp"
#include "groebner/monomial/membership.hpp"
#include "groebner/monomial/monoideal.hpp"
#include "groebner/monomial/dickson.hpp"
#include "groebner/monomial/well_ordering.hpp"
#include "groebner/monomial/minimal_generators.hpp"
#include "groebner/monomial/standard_monomials.hpp"

// Chapter 5: Gröbner bases
#include "groebner/basis/leading_ideal.hpp"
#include "groebner/basis/groebner_basis.hpp"
#include "groebner/basis/hilbert.hpp"
#include "groebner/basis/noetherian.hpp"
#include "groebner/basis/unique_remainder.hpp"
#include "groebner/basis/quotient.hpp"

// Chapter 6: Buchberger's algorithm
#include "groebner/buchberger/s_polynomial.hpp"
#include "groebner/buchberger/cancellation.hpp"
#include "groebner/buchberger/representation.hpp"
#include "groebner/buchberger/syzygy.hpp"
#include "groebner/buchberger/lcm_criterion.hpp"
#include "groebner/buchberger/s_criterion.hpp"
#include "groebner/buchberger/completion.hpp"
#include "groebner/buchberger/by_rounds.hpp"
#include "groebner/buchberger/by_pairs.hpp"
#include "groebner/buchberger/criteria.hpp"
#include "groebner/buchberger/gebauer_moeller.hpp"
#include "groebner/buchberger/kept_pairs.hpp"
#include "groebner/buchberger/with_criteria.hpp"

// Chapter 7: Minimal and reduced bases
#include "groebner/reduced/minimal_basis.hpp"
#include "groebner/reduced/invariants.hpp"
#include "groebner/reduced/staircase.hpp"
#include "groebner/reduced/reduced_basis.hpp"
#include "groebner/reduced/decisions.hpp"

// Chapter 8: One variable
#include "groebner/geometry/euclid.hpp"
#include "groebner/geometry/roots.hpp"

// Chapter 9: Varieties
#include "groebner/geometry/varieties.hpp"

// Chapter 10: Elimination
#include "groebner/geometry/elimination_ideal.hpp"
#include "groebner/geometry/resultant.hpp"
#include "groebner/geometry/extension.hpp"

// Chapter 11: The Nullstellensatz
#include "groebner/geometry/nullstellensatz.hpp"
#include "groebner/geometry/operations.hpp"
#include "groebner/geometry/irreducible.hpp"

// Chapter 12: Solving equations
#ifndef GROEBNER_HEADER_ONLY_INTEGERS
#include "groebner/ideal/dimension.hpp"
#include "groebner/solve/solve.hpp"
#include "groebner/solve/eliminant.hpp"
#include "groebner/solve/traces.hpp"
#endif

// Chapter 13: Larger fields, and parameters
#include "groebner/geometry/larger_fields.hpp"
#ifndef GROEBNER_HEADER_ONLY_INTEGERS
#include "groebner/ideal/assumptions.hpp"
#endif
#include "groebner/geometry/theorems.hpp"

// Chapter 14: Certificates
#ifndef GROEBNER_HEADER_ONLY_INTEGERS
#include "groebner/certificate/check/certificate.hpp"
#include "groebner/certificate/check/checks.hpp"
#include "groebner/certificate/check/verify.hpp"
#endif

// Chapter 15: The engine
#ifndef GROEBNER_HEADER_ONLY_INTEGERS
#include "groebner/engine/f4/symbolic_preprocessing.hpp"
#include "groebner/engine/f4/f4.hpp"
#include "groebner/engine/f4/elimination.hpp"
#include "groebner/engine/primes/reconstruction.hpp"
#include "groebner/engine/primes/lifting.hpp"
#include "groebner/engine/homogenisation.hpp"
#include "groebner/engine/primes/rational_basis.hpp"
#include "groebner/engine/fglm.hpp"
#include "groebner/engine/f4/shortfall.hpp"
#include "groebner/engine/lines/derive.hpp"
#include "groebner/ideal/constants.hpp"
#include "groebner/engine/lines/generic.hpp"
#endif

// clang-format on
