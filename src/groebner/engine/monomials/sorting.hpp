/// @file
/// Sorting packed monomials under any order.
#pragma once

#include <vector>

#include "groebner/engine/monomials/table.hpp"

namespace groebner::detail::engine {

/// The ids, which are distinct, largest monomial first.
std::vector<Id> sorted(std::vector<Id> ids, const MonomialTable& table, unsigned threads = 1);

}  // namespace groebner::detail::engine
