#include "groebner/engine/primes/prime_source.hpp"

#include "groebner/fields/flint.hpp"

namespace groebner::detail::engine {

PrimeSource::PrimeSource(const Settings& settings)
    : waiting_(settings.first_primes.rbegin(), settings.first_primes.rend()),
      random_(settings.seed) {}

Modulus PrimeSource::next() {
  while (true) {
    std::uint64_t candidate = (prime_bound / 2) | (random_() % (prime_bound / 2)) | 1U;
    if (!waiting_.empty()) {
      candidate = waiting_.back();
      waiting_.pop_back();
    }
    if (n_is_prime(static_cast<std::uint32_t>(candidate)) != 0 && used_.insert(candidate).second)
      return Modulus(candidate);
  }
}

std::pair<Modulus, Rows<Coefficient>> PrimeSource::next_image(const Rows<Rational>& rows) {
  while (true) {
    const Modulus modulus = next();
    if (auto image = reduce(rows, modulus)) return {modulus, std::move(*image)};
  }
}

std::pair<Modulus, Rows<Coefficient>> PrimeSource::random_image(const Rows<Rational>& rows) {
  std::vector<Coefficient> staged = std::exchange(waiting_, {});
  auto image = next_image(rows);
  waiting_ = std::move(staged);
  return image;
}

std::pair<Modulus, Rows<Coefficient>> PrimeSource::next_image(const Rows<Rational>& rows,
                                                              const Field& field) {
  if (!field.is_finite()) return next_image(rows);
  const Modulus modulus(field.characteristic().convert_to<std::uint64_t>());
  return {modulus, reduce(rows, modulus).value_or(Rows<Coefficient>{})};
}

}  // namespace groebner::detail::engine
