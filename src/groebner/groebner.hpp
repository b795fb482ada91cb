/// @file
/// The library's one header.
#pragma once

#include "groebner/algebra/combination.hpp"
#include "groebner/algebra/error.hpp"
#include "groebner/algebra/polynomial.hpp"
#include "groebner/basis/leading_ideal.hpp"
#include "groebner/buchberger/by_pairs.hpp"
#include "groebner/buchberger/by_rounds.hpp"
#include "groebner/buchberger/s_criterion.hpp"
#include "groebner/buchberger/s_polynomial.hpp"
#include "groebner/buchberger/with_criteria.hpp"
#include "groebner/division/division.hpp"
#include "groebner/ideal/ideal.hpp"
#include "groebner/monomial/standard_monomials.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/order/matrix_order.hpp"
#include "groebner/order/named_orders.hpp"
#include "groebner/reduced/minimal_basis.hpp"
#include "groebner/reduced/reduced_basis.hpp"
#include "groebner/text/print.hpp"
#include "groebner/text/read.hpp"
