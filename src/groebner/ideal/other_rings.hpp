/// @file
/// Taking an ideal to a ring with another order, or with more variables.
#pragma once

#include <string>
#include <vector>

#include "groebner/geometry/tools.hpp"
#include "groebner/ideal/ideal.hpp"

namespace groebner::detail {

/// Another ideal that computes as `model` does, but unobserved.
Ideal ideal_like(const Ideal& model, const Ring& ring, const Polynomials& generators);

/// The ideal with one more generator, computed from its basis.
Ideal with_element(const Ideal& ideal, const Polynomial& f);

/// The same ideal, for work whose assumptions are not those of the answer.
Ideal assuming_nothing(const Ideal& ideal);

Ring graded_ring(const Field& field, const std::vector<std::string>& variables);

/// The same ring, or the same ideal, under grevlex.
Ring under_grevlex(const Ring& ring);
Ideal under_grevlex(const Ideal& ideal);

/// The variables of `rest` and, before them, `variables`; under the order that eliminates those.
Ring with_first(std::vector<std::string> variables, const Ring& rest);

/// The same for one variable with a new name.
Ring with_new_variable(const Ring& ring);

}  // namespace groebner::detail
