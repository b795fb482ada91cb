#include "groebner/engine/engine.hpp"

#include <algorithm>
#include <utility>

#include "groebner/algebra/error.hpp"
#include "groebner/algebra/gmp.hpp"
#include "groebner/engine/criterion.hpp"
#include "groebner/engine/f4/f4.hpp"
#include "groebner/engine/f4/wide.hpp"
#include "groebner/engine/fglm.hpp"
#include "groebner/engine/lines/derive.hpp"
#include "groebner/engine/primes/rational_basis.hpp"
#include "groebner/engine/race.hpp"
#include "groebner/fields/unfolding.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/order/named_orders.hpp"

namespace groebner::detail::engine {
namespace {

// A basis over QQ with fewer words in its numerators is proved unasked, unless that takes more steps than these.
constexpr std::size_t words_worth_proving = 4'000;
constexpr std::uint64_t steps_worth_proving = 200'000;
// How many times the steps of the basis its proof may spend on the homogenised generators.
constexpr std::uint64_t dearest_homogenising = 16;

Exact sparse_in(const MonomialOrder& order, const Ring& ring, const Polynomials& list) {
  const Ring reordered(ring.field(), ring.variables(), order);
  const bool is_sorted = order == ring.order();
  if (is_sorted && std::ranges::none_of(list, &Polynomial::is_zero)) return to_sparse(list);
  Polynomials moved;
  for (const Polynomial& f : list) {
    if (!f.is_zero()) moved.push_back(is_sorted ? f : change_ring(f, reordered));
  }
  return to_sparse(moved);
}

std::optional<Modular> modulo(const Exact& list, const Modulus& modulus) {
  auto image = reduce(list.coefficients, modulus);
  return image ? std::optional(Modular{list.shape, std::move(*image)}) : std::nullopt;
}

bool goes_straight(const Exact& input, const Ring& ring, const Settings& settings) {
  return settings.route != Route::usual || suits_f4(input.shape, ring.order());
}

// A basis under grevlex stays one when it is homogenised, with the same leading monomials.
Settings knowing_series(const Shape& graded_basis, const Ring& ring, Settings settings) {
  settings.series = hilbert_numerator({ring.variable_count(), graded_basis.leading_monomials()});
  return settings;
}

// The basis of no generators, or of the whole ring.
bool is_the_same_in_any_order(const Shape& basis) {
  return basis.monomials.empty() || basis.monomials.front().is_one();
}

// For an order that does not suit F4, the usual route leads through the basis under grevlex: from there by
// FGLM if the solutions are finitely many, and otherwise by F4 again, driven by the Hilbert series.

Basis modular_basis(const Ring& ring, const Polynomials& generators, const Exact& input,
                    const Settings& settings) {
  const Modulus modulus(ring.field().characteristic().convert_to<std::uint64_t>());
  bool proved = true;
  const auto run = [&](const Exact& list, const MonomialOrder& order, const Settings& how) {
    ModularBasis found = f4(modulo(list, modulus).value_or(Modular{}), order, modulus, how);
    proved = proved && !found.used_chance;
    return std::move(found.basis);
  };
  if (goes_straight(input, ring, settings)) return {run(input, ring.order(), settings), proved};

  const MonomialOrder graded = grevlex(ring.variable_count());
  const Modular first = run(sparse_in(graded, ring, generators), graded, settings);
  if (is_the_same_in_any_order(first.shape)) return {first, proved};
  if (const auto standard = standard_for_fglm(first.shape, ring.variable_count())) {
    return {
        fglm({graded, first.shape, *standard}, first.coefficients, ring.order(), modulus, settings),
        proved};
  }
  return {run(to_sparse(to_polynomials(ring, first)), ring.order(),
              knowing_series(first.shape, ring, settings)),
          proved};
}

Basis wide_basis(const Ring& ring, const Polynomials& generators, const Exact& input,
                 const Settings& settings) {
  const Integer& prime = ring.field().characteristic();
  if (goes_straight(input, ring, settings))
    return {wide_f4(input, ring.order(), prime, settings), true};
  const MonomialOrder graded = grevlex(ring.variable_count());
  const Exact first = wide_f4(sparse_in(graded, ring, generators), graded, prime, settings);
  return {wide_f4(to_sparse(to_polynomials(ring, first)), ring.order(), prime,
                  knowing_series(first.shape, ring, settings)),
          true};
}

std::size_t words_in(const Exact& list) {
  std::size_t words = 0;
  for (const std::vector<Rational>& row : list.coefficients) {
    for (const Rational& value : row) words += words_for(numerator_bits(value));
  }
  return words;
}

enum class Proof : std::uint8_t { holds, fails, not_tried };

Proof try_proof(const Exact& list, const Settings& settings, auto prove) {
  if (!settings.proved && words_in(list) > words_worth_proving) return Proof::not_tried;
  Settings bounded = settings.proved ? settings : within_steps(steps_worth_proving, settings);
  if (settings.proved) bounded.on_work = nullptr;
  bounded.route = Route::usual;
  try {
    return prove(bounded) ? Proof::holds : Proof::fails;
  } catch (const TooHard&) {
    return Proof::not_tried;
  } catch (const LimitError&) {  // homogenising can pass the limit on exponents
    if (settings.proved) throw;
    return Proof::not_tried;
  }
}

// Lifts with new primes for as long as a proof refutes the outcome.
Basis until_unrefuted(const Settings& settings, auto lift, auto prove) {
  while (true) {
    Exact candidate = lift();
    const Proof proof = try_proof(
        candidate, settings, [&](const Settings& bounded) { return prove(candidate, bounded); });
    if (proof != Proof::fails) return {std::move(candidate), proof == Proof::holds};
  }
}

bool prove_by_lines(const Exact& candidate, const Exact& generators, const Ring& ring,
                    const Settings& settings) {
  Derivation run(to_polynomials(ring, generators));
  derive_basis(run, ring, ring.order(), settings);
  return run.list() == to_polynomials(ring, candidate);
}

// The homogenised generators can be far harder than the given ones. A derivation is the quicker proof then.
Basis direct_basis(const Exact& generators, const Ring& ring, PrimeSource& primes,
                   const Settings& settings) {
  std::uint64_t steps = 0;
  Settings counting = settings;
  counting.on_work = [&](std::uint64_t more) {
    steps += more;
    announce(more, settings);
  };
  return until_unrefuted(
      settings, [&] { return lifted_basis(generators, ring.order(), primes, counting); },
      [&](const Exact& candidate, const Settings& bounded) {
        const auto verdict = prove_basis(candidate, generators, ring.order(), primes, bounded,
                                         (dearest_homogenising * steps) + steps_worth_proving);
        return verdict ? *verdict : prove_by_lines(candidate, generators, ring, bounded);
      });
}

Basis rational_basis(const Ring& ring, const Polynomials& generators, const Exact& input,
                     const Settings& settings) {
  PrimeSource primes(settings);
  if (goes_straight(input, ring, settings)) return direct_basis(input, ring, primes, settings);

  const MonomialOrder graded = grevlex(ring.variable_count());
  Basis first = direct_basis(sparse_in(graded, ring, generators),
                             {ring.field(), ring.variables(), graded}, primes, settings);
  const auto& basis = std::get<Exact>(first.list);
  if (is_the_same_in_any_order(basis.shape)) return first;
  const auto standard = standard_for_fglm(basis.shape, ring.variable_count());
  if (!standard) {
    const Exact resorted = to_sparse(to_polynomials(ring, basis));
    const Settings driven = knowing_series(basis.shape, ring, settings);
    if (!first.proved) return {lifted_basis(resorted, ring.order(), primes, driven), false};
    return direct_basis(resorted, ring, primes, driven);
  }
  const Staircase staircase(graded, basis.shape, *standard);
  const auto lift = [&] {
    return lifted_change_of_order(basis, staircase, ring.order(), primes, settings);
  };
  if (!first.proved) return {lift(), false};
  return until_unrefuted(settings, lift, [&](const Exact& candidate, const Settings& bounded) {
    return prove_change_of_order(candidate, input, ring.order(), bounded);
  });
}

Verdict criterion_of_monic(const Exact& list, const Ring& ring, const Settings& settings) {
  if (ring.field().is_finite()) {
    const Modulus modulus(ring.field().characteristic().convert_to<std::uint64_t>());
    return {
        failing_pair(modulo(list, modulus).value_or(Modular{}), ring.order(), modulus, settings),
        true};
  }
  // A remainder modulo a prime is the image of the remainder over QQ, so a "no" is a proof.
  auto [modulus, image] = PrimeSource(settings).next_image(list.coefficients);
  Verdict verdict{
      failing_pair(Modular{list.shape, std::move(image)}, ring.order(), modulus, settings), true};
  if (verdict.failing) return verdict;
  const auto prove = [&](const Settings& bounded) {
    verdict.failing = failing_pair(list, ring.order(), bounded);
    return !verdict.failing;
  };
  verdict.proved = try_proof(list, settings, prove) != Proof::not_tried;
  return verdict;
}

}  // namespace

bool fits_in_words(const Field& field) {
  return is_prime_field(field) && field.characteristic() < prime_bound;
}

Basis reduced_basis(const Ring& ring, const Polynomials& generators, const Settings& settings) {
  const Exact input = sparse_in(ring.order(), ring, generators);
  return by_fastest_route(input, ring, settings, [&](const Settings& chosen) {
    if (!ring.field().is_finite()) return rational_basis(ring, generators, input, chosen);
    return (fits_in_words(ring.field()) ? modular_basis : wide_basis)(ring, generators, input,
                                                                      chosen);
  });
}

Derivation derivation(const Ring& ring, const Polynomials& generators, const Settings& settings) {
  const Exact input = sparse_in(ring.order(), ring, generators);
  return by_fastest_route(input, ring, settings, [&](const Settings& chosen) {
    Derivation run(generators);
    if (!goes_straight(input, ring, chosen))
      derive_basis(run, ring, grevlex(ring.variable_count()), chosen);
    derive_basis(run, ring, ring.order(), chosen);
    return run;
  });
}

std::optional<GenericBasis> generic_basis(const Ring& ring, const Polynomials& generators,
                                          const Settings& settings) {
  Polynomials cleared;
  for (const Polynomial& f : generators) {
    if (!f.is_zero()) cleared.push_back(common_denominator(f) * f);
  }
  const Exact sample = at_a_random_point(cleared, settings.seed);
  const Ring specialised(prime_field_of(ring.field()), ring.variables(), ring.order());
  return by_fastest_route(sample, specialised, settings, [&](const Settings& chosen) {
    GenericBasis run{cleared};
    const bool is_lucky =
        (goes_straight(sample, ring, chosen) ||
         derive_generic_basis(run, ring, grevlex(ring.variable_count()), chosen)) &&
        derive_generic_basis(run, ring, ring.order(), chosen);
    return is_lucky ? std::optional(std::move(run)) : std::nullopt;
  });
}

Verdict s_criterion(const Ring& ring, const Polynomials& list, const Settings& settings) {
  Polynomials scaled;
  std::vector<std::size_t> positions;
  for (std::size_t i = 0; i < list.size(); ++i) {
    if (list[i].is_zero()) continue;
    scaled.push_back(monic(list[i]));
    positions.push_back(i);
  }
  Verdict verdict = criterion_of_monic(to_sparse(scaled), ring, settings);
  if (verdict.failing)
    verdict.failing = Pair{positions[verdict.failing->first], positions[verdict.failing->second]};
  return verdict;
}

}  // namespace groebner::detail::engine
