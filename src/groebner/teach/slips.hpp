/// @file
/// The known mistakes, and how to tell them.
#pragma once

#include <optional>
#include <vector>

#include "groebner/explain/page.hpp"
#include "groebner/teach/names.hpp"

namespace groebner::detail::teach {

struct Misunderstanding {
  Understanding as;
  Phrase hint;
};

/// The named orders other than the ring's.
std::vector<Misunderstanding> other_orders(const Ring& ring);

/// The known ways to misread a definition, and then the other orders.
std::vector<Misunderstanding> misunderstandings(const Ring& ring);

/// The slip that turns `right` into exactly `given`, if it is one of a sign, a factor or a term.
std::optional<Phrase> slip_between(const Polynomial& right, const Polynomial& given);

}  // namespace groebner::detail::teach
