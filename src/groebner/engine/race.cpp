#include "groebner/engine/race.hpp"

#include <algorithm>

#include "groebner/algebra/error.hpp"
#include "groebner/engine/f4/f4.hpp"
#include "groebner/engine/f4/pairs.hpp"
#include "groebner/engine/f4/wide.hpp"
#include "groebner/engine/homogenisation.hpp"
#include "groebner/engine/primes/prime_source.hpp"

namespace groebner::detail::engine {
namespace {

// A few milliseconds. Most systems are done sooner, and meet no challenge.
constexpr std::uint64_t head_start = 200'000;

// The longer the usual route has run, the less it may be slowed down. With as many equations as
// unknowns it is likely to end in FGLM, which is hard to beat.
std::uint64_t share_of(Route route, std::uint64_t spent, bool has_few_equations) {
  if (!has_few_equations) return spent / 64;
  return std::min(spent / 2, (4 * head_start) + (spent / (route == Route::sugar ? 6 : 64)));
}

void run_modulo_a_prime(const Exact& generators, const Ring& ring, const Settings& settings) {
  if (ring.field().characteristic() >= prime_bound) {
    wide_f4(generators, ring.order(), ring.field().characteristic(), settings);
    return;
  }
  auto [modulus, image] = PrimeSource(settings).next_image(generators.coefficients, ring.field());
  f4({generators.shape, std::move(image)}, ring.order(), modulus, settings);
}

}  // namespace

Race::Race(const Exact& generators, const Ring& ring, const Settings& settings)
    : generators_(&generators), ring_(&ring), settings_(&settings), next_challenge_(head_start) {
  if (is_graded(ring.order())) return;
  challengers_ = {Route::sugar};
  if (!is_homogeneous(generators.shape)) challengers_.push_back(Route::homogenised);
}

void Race::count(std::uint64_t steps) {
  spent_ += steps;
  if (spent_ < next_challenge_ || challengers_.empty()) return;
  next_challenge_ = 2 * spent_;
  const bool has_few_equations = generators_->coefficients.size() < ring_->variable_count();
  for (const Route route : challengers_) {
    Settings attempt = within_steps(share_of(route, spent_, has_few_equations), *settings_);
    attempt.route = route;
    try {
      run_modulo_a_prime(*generators_, *ring_, attempt);
    } catch (const TooHard&) {
      continue;
    } catch (const LimitError&) {  // a route may need larger exponents than the answer does
      continue;
    }
    throw Overtaken{route};
  }
}

}  // namespace groebner::detail::engine
