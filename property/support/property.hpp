/// @file
/// The one header that a property needs, beside those of the modules that it checks.
///
///     RC_GTEST_PROP(Suite, Name, ()) {
///       const Ring ring = *gen::ring();
///       const Polynomials list = *gen::generators(ring);
///       RC_ASSERT(is_groebner_basis(list) == cover("is a basis", oracle::is_basis(list)));
///     }
#pragma once

#include "support/budget.hpp"
#include "support/check.hpp"
#include "support/generators.hpp"
#include "support/oracle.hpp"
#include "support/show.hpp"
