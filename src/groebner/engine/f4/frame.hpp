/// @file
/// What every run of F4 does around its matrices, whatever its numbers.
#pragma once

#include "groebner/engine/f4/f4.hpp"
#include "groebner/engine/f4/pairs.hpp"
#include "groebner/engine/homogenisation.hpp"

namespace groebner::detail::engine {

/// Homogenises if the route calls for it, and finds a packing. `start(supports, pairs)` makes a run,
/// which has a `step(selected)` and a `reduced_basis(supports)`.
auto run_f4(const Shape& generators, const MonomialOrder& order, const Settings& settings,
            auto start) {
  const bool is_even = is_homogeneous(generators);
  const bool as_given = is_even || settings.route == Route::sugar ||
                        (settings.route != Route::homogenised && suits_f4(generators, order));
  return with_packing(as_given ? order : homogenised(order), [&](const Packing& packing) {
    Supports supports(packing, as_given ? generators : homogenised(generators));
    PairSet pairs(supports, settings.route == Route::sugar);
    if (settings.series && (is_even || !as_given)) pairs.expect(*settings.series);
    auto run = start(supports, pairs);
    for (const std::uint32_t g : supports.all()) pairs.add_generator(g);
    while (pairs.size() > 0) {
      const std::vector<PairSet::Pair> selected = pairs.select();
      if (pairs.most_to_come() > 0) run.step(selected);
    }
    if (as_given) return run.reduced_basis(supports);
    const Shape shape = dehomogenised(unpack(supports.table, std::move(supports.list)));
    return with_packing(order, [&](const Packing& original) {
      Supports narrower(original, shape);
      return run.reduced_basis(narrower);
    });
  });
}

}  // namespace groebner::detail::engine
