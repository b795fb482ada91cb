/// @file
/// The definitions and lemmas with which every Coq file starts.
#pragma once

#include <string>

#include "groebner/algebra/field.hpp"

namespace groebner::detail {

/// Defines the field, polynomials, their values and membership in an ideal.
std::string coq_prelude(const Field& field);

}  // namespace groebner::detail
