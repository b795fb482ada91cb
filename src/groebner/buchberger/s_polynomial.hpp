/// @file
/// S-polynomials: the simplest way to make two leading terms cancel.
#pragma once

#include <cstdint>

#include "groebner/algebra/polynomial.hpp"

namespace groebner {

/// What to do about the leading coefficients.
enum class Convention : std::uint8_t {
  monic,          ///< divide each polynomial by its own
  fraction_free,  ///< multiply each polynomial by the other's
};

/// The terms $u$ and $v$ in $S(f, g) = uf − vg$.
struct Multipliers {
  Term first;   ///< $u$
  Term second;  ///< $v$
};

/// The multipliers that lift both leading terms to their least common multiple.
Multipliers s_multipliers(const Polynomial& f, const Polynomial& g,
                          Convention convention = Convention::monic);

/// @result{s-polynomial} Definition: S-polynomial
/// Let $f, g ≠ 0$ and $x^γ = lcm(LM(f), LM(g))$. The *S-polynomial* of $f$ and $g$ is
/// $$S(f, g) = \frac{x^γ}{LT(f)} f − \frac{x^γ}{LT(g)} g.$$
/// Its *fraction-free* form is $LC(f) LC(g) S(f, g)$.
/// @sources{eu 3.23, ja 4.1, pl s-polynomial, hr 2.5.4, es 4.4.15}
/// @uses{leading-term, monomial-lcm}
Polynomial s_polynomial(const Polynomial& f, const Polynomial& g,
                        Convention convention = Convention::monic);

}  // namespace groebner
