/// @file
/// Choosing between the course and the engine.
#pragma once

#include <functional>
#include <optional>

#include "groebner/buchberger/s_criterion.hpp"
#include "groebner/engine/settings.hpp"
#include "groebner/ideal/algorithm.hpp"
#include "groebner/reduced/derivation.hpp"

namespace groebner::detail {

/// Runs `work` with the options for one of the course's algorithms, unless the question is for the
/// engine. Under Algorithm::automatic that may show only on the way, and the work is then
/// abandoned. Says whether it was done, as it always is unless `engine_can`.
bool try_course(const Ring& ring, const Polynomials& input, const Options& options, bool engine_can,
                const std::function<void(const Options&)>& work);

/// The reduced basis over a field with constants, if it falls to the engine. Otherwise `course` has been run to its end.
std::optional<Found<Polynomials>> basis_with_constants(const Ring& ring,
                                                       const Polynomials& generators,
                                                       const Options& options,
                                                       const std::function<void()>& course);

/// Buchberger's algorithm in the schedule named, or else with criteria.
Polynomials course_basis(const Polynomials& generators, const Options& options);

engine::Settings engine_settings(const Options& options);

/// As groebner_basis(), but proved only if the options ask for that.
Found<Polynomials> any_basis(const Ring& ring, const Polynomials& generators,
                             const Options& options);

/// The record of a run to the reduced basis, which is proved.
Derivation any_derivation(const Ring& ring, const Polynomials& generators, const Options& options);

/// As first_failing_pair(), but the engine may find a later pair first.
Found<std::optional<FailingPair>> any_failing_pair(const Ring& ring, const Polynomials& list,
                                                   const Options& options);

}  // namespace groebner::detail
