/// @file
/// Faugère's F4 over a prime field.
#pragma once

#include "groebner/engine/f4/trace.hpp"
#include "groebner/engine/settings.hpp"
#include "groebner/engine/sparse.hpp"

namespace groebner::detail::engine {

struct ModularBasis {
  Modular basis;  ///< reduced, largest leading monomial first
  bool used_chance;
};

/// Whether F4 can take the generators as they are. Under an order such as lex, division raises the
/// degree and the matrices explode, so otherwise the usual route leads through grevlex.
bool suits_f4(const Shape& generators, const MonomialOrder& order);

/// @result{f4} Theorem: Faugère's F4
/// Start with $G$ empty and the generators of $I$ waiting. While a generator waits or a pair is
/// pending, take out at least one of these. As rows take the chosen generators and, for each chosen
/// pair with lcm $L$, its two *halves* $(L / LM(gᵢ)) · gᵢ$ and $(L / LM(gⱼ)) · gⱼ$. Reduce the rows by
/// symbolic preprocessing with $G$, bring the remainders to reduced echelon form, and enter its
/// non-zero rows into $G$ with Gebauer and Möller's update. This ends, and $G$ is then a Gröbner basis
/// of $I$.
/// @uses{symbolic-preprocessing, gebauer-moeller, representation, ascending-chain, monomial-membership}
/// @details Takes all that have the least degree, and interreduces at the end. A generator's
/// coefficients may be zero, even its first. With `trace`, the run is recorded there, and leaves
/// nothing to chance; if its witness does not follow, Disagreement is thrown.
ModularBasis f4(const Modular& generators, const MonomialOrder& order, const Modulus& modulus,
                const Settings& settings, Trace* trace = nullptr);

}  // namespace groebner::detail::engine
