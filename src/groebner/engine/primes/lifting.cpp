#include "groebner/engine/primes/lifting.hpp"

#include <string>
#include <utility>
#include <vector>

#include "groebner/algebra/stop.hpp"
#include "groebner/engine/parallel.hpp"
#include "groebner/engine/primes/reconstruction.hpp"

namespace groebner::detail::engine {
namespace {

// Returns nothing if the witness or most other primes disagree with the first.
std::optional<Exact> attempt(const Rows<Rational>& input, const Imaging& imaging,
                             PrimeSource& primes, const Settings& settings) {
  Residues first_input = primes.next_image(input);
  Residues witness_input = primes.random_image(input);
  const Modulus first_prime = first_input.first;
  const Modulus witness_prime = witness_input.first;
  std::optional<Learnt> learnt = imaging.learn(std::move(first_input), std::move(witness_input));
  if (!learnt) return std::nullopt;
  Modular& first = learnt->first;
  std::size_t terms = 0;
  for (const auto& row : first.coefficients) terms += row.size();
  Reconstruction reconstruction;
  reconstruction.add(first_prime, std::move(first.coefficients));

  for (std::size_t misfits = 0; !reconstruction.advance(settings.threads);) {
    if (misfits > reconstruction.primes()) return std::nullopt;
    stop_if_asked(terms * (1 + (reconstruction.primes() / 16)) *
                  (2 + (reconstruction.primes() / 32)));
    if (settings.progress) {
      settings.progress(std::to_string(reconstruction.primes()) + " primes, " +
                        std::to_string(reconstruction.rows_done()) + " of " +
                        std::to_string(first.shape.supports.size()) + " polynomials lifted");
    }
    // The batches grow, so that the failed reconstructions between them stay a small part.
    std::vector<Modulus> batch;
    while (batch.size() <= reconstruction.primes() / 16 || batch.size() % settings.threads != 0)
      batch.push_back(primes.next());
    std::vector<std::optional<Rows<Coefficient>>> images(batch.size());
    std::vector<std::uint8_t> tried(batch.size());
    parallel_for(settings.threads, batch.size(), [&](std::size_t i) {
      auto reduced = reduce(input, batch[i]);
      tried[i] = reduced ? 1 : 0;
      if (reduced) images[i] = imaging.repeat(std::move(*reduced), batch[i], first.shape);
    });
    for (std::size_t i = 0; i < batch.size(); ++i) {
      if (auto& image = images[i]) {
        reconstruction.add(batch[i], std::move(*image));
      } else {
        misfits += tried[i];
      }
    }
  }
  Exact lifted{std::move(first.shape), std::move(reconstruction).result()};
  if (reduce(lifted.coefficients, witness_prime) != learnt->witness) return std::nullopt;
  return lifted;
}

}  // namespace

Imaging each_afresh(const std::function<Modular(Rows<Coefficient>, const Modulus&)>& image) {
  const auto repeat = [image](Rows<Coefficient> input, const Modulus& p, const Shape& shape) {
    Modular found = image(std::move(input), p);
    return found.shape == shape ? std::optional(std::move(found.coefficients)) : std::nullopt;
  };
  const auto learn = [=](Residues first, Residues witness) -> std::optional<Learnt> {
    Modular found = image(std::move(first.second), first.first);
    auto second = repeat(std::move(witness.second), witness.first, found.shape);
    if (!second) return std::nullopt;
    return Learnt{std::move(found), std::move(*second)};
  };
  return {learn, repeat};
}

Exact lift(const Rows<Rational>& input, const Imaging& imaging, PrimeSource& primes,
           const Settings& settings) {
  while (true) {
    if (std::optional<Exact> lifted = attempt(input, imaging, primes, settings))
      return std::move(*lifted);
  }
}

Rows<Rational> lift_rows(const Rows<Rational>& input, const RowsImage& image, PrimeSource& primes,
                         const Settings& settings) {
  const auto whole = [&](Rows<Coefficient> reduced, const Modulus& p) {
    Rows<Coefficient> rows = image(std::move(reduced), p).value_or(Rows<Coefficient>{});
    return Modular{{{}, std::vector<Support>(rows.size())}, std::move(rows)};
  };
  return lift(input, each_afresh(whole), primes, settings).coefficients;
}

}  // namespace groebner::detail::engine
