#include "groebner/engine/primes/rational_basis.hpp"

#include <utility>

#include "groebner/engine/criterion.hpp"
#include "groebner/engine/f4/f4.hpp"
#include "groebner/engine/fglm.hpp"
#include "groebner/engine/homogenisation.hpp"
#include "groebner/engine/primes/lifting.hpp"
#include "groebner/monomial/monomial_ideal.hpp"

namespace groebner::detail::engine {
namespace {

struct TooDear {};

}  // namespace

Exact lifted_basis(const Exact& generators, const MonomialOrder& order, PrimeSource& primes,
                   const Settings& settings) {
  Trace trace;
  const auto learn = [&](Residues first, Residues witness) -> std::optional<Learnt> {
    trace = {Witness{witness.first, std::move(witness.second)}};
    try {
      Modular image =
          f4({generators.shape, std::move(first.second)}, order, first.first, settings, &trace)
              .basis;
      auto second = replay_interreduction(trace, trace.witness->polynomials,
                                          {witness.first, settings.kernels});
      trace.witness.reset();
      if (!second) return std::nullopt;
      return Learnt{std::move(image), std::move(*second)};
    } catch (const Disagreement&) {
      return std::nullopt;
    }
  };
  const auto repeat = [&](Rows<Coefficient> input, const Modulus& p, const Shape&) {
    return replay(trace, std::move(input), {p, settings.kernels});
  };
  return lift(generators.coefficients, {learn, repeat}, primes, settings);
}

Exact lifted_change_of_order(const Exact& basis, const Staircase& staircase,
                             const MonomialOrder& to, PrimeSource& primes,
                             const Settings& settings) {
  const auto change = [&](const Rows<Coefficient>& input, const Modulus& p) {
    return fglm(staircase, input, to, p, {.kernels = settings.kernels});
  };
  return lift(basis.coefficients, each_afresh(change), primes, settings);
}

// For homogeneous generators this is the book's lifting-proof. Its condition 3 holds because the
// candidate has the shape of a basis modulo a prime.
//
// Otherwise that theorem proves a basis of the homogenised generators, and by the book's
// homogenisation, h = 1 turns it into a Gröbner basis of our ideal I. A candidate that leaves no
// remainder on division by that basis lies in I. If it also has the same leading ideal, it is a
// Gröbner basis of I by definition.
std::optional<bool> prove_basis(const Exact& candidate, const Exact& generators,
                                const MonomialOrder& order, PrimeSource& primes,
                                const Settings& settings, std::uint64_t most_steps) {
  if (is_homogeneous(generators.shape))
    return is_basis_of_at_least(candidate, generators, order, settings);

  const MonomialOrder graded = homogenised(order);
  const Exact padded{homogenised(generators.shape), generators.coefficients};
  Settings limited = settings;
  limited.on_work = [&](std::uint64_t steps) {
    announce(steps, settings);
    if (steps > std::exchange(most_steps, most_steps - steps)) throw TooDear{};
  };
  Exact proved;
  try {
    proved = lifted_basis(padded, graded, primes, limited);
  } catch (const TooDear&) {
    return std::nullopt;
  }
  if (!is_basis_of_at_least(proved, padded, graded, settings)) return false;
  proved.shape = dehomogenised(std::move(proved.shape));
  const auto leading_ideal = [&](const Exact& list) {
    return MonomialIdeal(order.variable_count(), list.shape.leading_monomials());
  };
  return leading_ideal(candidate) == leading_ideal(proved) &&
         all_reduce_to_zero(candidate, proved, order, settings);
}

// The check shows that the candidate is a Gröbner basis of an ideal that contains ours. The end of
// the book's section "Changing the order" proves the two ideals equal, by counting standard
// monomials. It needs the candidate to have the shape that FGLM gave on an image of a proved basis.
bool prove_change_of_order(const Exact& candidate, const Exact& generators, const MonomialOrder& to,
                           const Settings& settings) {
  return is_basis_of_at_least(candidate, generators, to, settings);
}

}  // namespace groebner::detail::engine
