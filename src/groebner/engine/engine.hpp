/// @file
/// The engine's front door: the course's questions, answered fast.
#pragma once

#include <optional>
#include <variant>

#include "groebner/buchberger/steps.hpp"
#include "groebner/engine/lines/generic.hpp"
#include "groebner/engine/settings.hpp"
#include "groebner/engine/sparse.hpp"
#include "groebner/reduced/derivation.hpp"

namespace groebner::detail::engine {

/// QQ, and GF(p) below $2^{31}$. Over other prime fields there is only reduced_basis().
bool fits_in_words(const Field& field);

/// A reduced basis, largest leading monomial first.
struct Basis {
  std::variant<Modular, Exact> list;
  bool proved;
};

Basis reduced_basis(const Ring& ring, const Polynomials& generators, const Settings& settings);

/// A record whose list is the reduced basis, largest leading monomial first. Always proved.
Derivation derivation(const Ring& ring, const Polynomials& generators, const Settings& settings);

/// For a field with parameters and no other constants, and a characteristic below $2^{31}$. Nothing if no lucky point was found.
std::optional<GenericBasis> generic_basis(const Ring& ring, const Polynomials& generators,
                                          const Settings& settings);

/// The outcome of the S-criterion.
struct Verdict {
  std::optional<Pair> failing;  ///< always proved, if there is one
  bool proved;
};

/// Zeros in the list are ignored.
Verdict s_criterion(const Ring& ring, const Polynomials& list, const Settings& settings);

}  // namespace groebner::detail::engine
