#include "groebner/engine/primes/reconstruction.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "groebner/engine/parallel.hpp"
#include "groebner/engine/primes/flint.hpp"

namespace groebner::detail::engine {
namespace {

constexpr std::size_t spare_bits = 32;

std::size_t bits(const Integer& n) { return mpz_sizeinbase(n.backend().data(), 2); }

// FLINT's tree of products of the primes.
class Comb {
 public:
  explicit Comb(const std::vector<ulong>& primes) {
    fmpz_comb_init(&comb, primes.data(), std::ssize(primes));
    for (const ulong p : primes) modulus *= p;
  }
  Comb(const Comb&) = delete;
  Comb& operator=(const Comb&) = delete;
  ~Comb() { fmpz_comb_clear(&comb); }

  fmpz_comb_struct comb{};
  Integer modulus = 1;
};

// One thread's room for Chinese remaindering.
class Remaindering {
 public:
  explicit Remaindering(const Comb& comb) : comb_(&comb.comb) {
    fmpz_comb_temp_init(&room_, comb_);
  }
  Remaindering(const Remaindering&) = delete;
  Remaindering& operator=(const Remaindering&) = delete;
  ~Remaindering() { fmpz_comb_temp_clear(&room_); }

  void combine(const std::vector<ulong>& residues, Integer& result) {
    fmpz_multi_CRT_ui(value_.get(), residues.data(), comb_, &room_, 0);
    fmpz_get_mpz(result.backend().data(), value_.get());
  }

 private:
  const fmpz_comb_struct* comb_;
  fmpz_comb_temp_struct room_{};
  Fmpz value_;
};

// The denominator of a fraction with this residue and with at most so many bits below the line.
std::optional<Integer> denominator_of(const Integer& residue, const Integer& modulus,
                                      std::size_t bottom_bits) {
  const std::size_t top_bits = bits(modulus) - spare_bits - bottom_bits;
  Fmpz top;
  Fmpz bottom;
  const bool found =
      _fmpq_reconstruct_fmpz_2(top.get(), bottom.get(), Fmpz(residue).get(), Fmpz(modulus).get(),
                               Fmpz(Integer(1) << top_bits).get(),
                               Fmpz(Integer(1) << bottom_bits).get()) != 0;
  return found ? std::optional(bottom.integer()) : std::nullopt;
}

// Denominators repeat. Times a guess at the denominator, a residue is mostly a small integer, or a
// fraction with a short denominator; and that takes half the primes that a balanced one needs.
class Recovery {
 public:
  Recovery(const Integer& modulus, Integer guess)
      : modulus_(&modulus), half_(modulus / 2), guess_(std::move(guess)) {}

  std::optional<Rational> operator()(const Integer& residue) {
    scale(residue);
    if (bits(scaled_) + spare_bits >= bits(*modulus_)) {
      if (!improve_guess(residue)) return std::nullopt;
      scale(residue);
    }
    return Rational(scaled_, guess_);
  }

 private:
  void scale(const Integer& residue) {
    scaled_ = residue;
    scaled_ *= guess_;
    scaled_ %= *modulus_;
    if (scaled_ > half_) scaled_ -= *modulus_;
  }

  bool improve_guess(const Integer& residue) {
    if (bits(*modulus_) <= spare_bits + 2) return false;
    const std::size_t room = bits(*modulus_) - spare_bits;
    for (const std::size_t share : {16U, 6U, 3U}) {
      if (const auto factor = denominator_of(scaled_ < 0 ? scaled_ + *modulus_ : scaled_, *modulus_,
                                             room / share)) {
        guess_ *= *factor;
        return true;
      }
    }
    const auto whole = denominator_of(residue, *modulus_, room / 2);
    if (whole) guess_ = *whole;
    return whole.has_value();
  }

  const Integer* modulus_;
  Integer half_;
  Integer guess_;
  Integer scaled_;
};

std::optional<std::vector<Rational>> recover_row(const std::vector<Rows<Coefficient>>& images,
                                                 std::size_t row, const Comb& comb,
                                                 const Integer& guess) {
  free_flint_cache_at_exit();
  Remaindering remaindering(comb);
  Recovery recover(comb.modulus, guess);
  std::vector<Rational> values(images.front()[row].size());
  std::vector<ulong> residues(images.size());
  Integer residue;
  for (std::size_t k = values.size();
       k-- > 0;) {  // the last are the largest, and the first to fail
    for (std::size_t i = 0; i < images.size(); ++i) residues[i] = images[i][row][k];
    remaindering.combine(residues, residue);
    std::optional<Rational> value = recover(residue);
    if (!value) return std::nullopt;
    values[k] = std::move(*value);
  }
  return values;
}

Integer longest_denominator(const std::vector<Rational>& row) {
  const auto length = [](const Rational& value) {
    return mpz_sizeinbase(mpq_denref(value.backend().data()), 2);
  };
  return row.empty() ? 1 : denominator(*std::ranges::max_element(row, {}, length));
}

}  // namespace

void Reconstruction::add(const Modulus& modulus, Rows<Coefficient> image) {
  primes_.push_back(modulus.p);
  image.resize(image.size() - done_.size());
  images_.push_back(std::move(image));
}

bool Reconstruction::advance(unsigned threads) {
  const Comb comb(primes_);
  for (std::size_t streak = 1; !images_.front().empty();
       streak = std::min<std::size_t>(2 * streak, 8)) {
    const std::size_t left = images_.front().size();
    std::vector<std::optional<std::vector<Rational>>> rows(
        std::min(left, threads == 1 ? 1 : streak * threads));
    parallel_for(threads, rows.size(), [&](std::size_t i) {
      rows[i] = recover_row(images_, left - 1 - i, comb, denominator_);
    });
    for (std::optional<std::vector<Rational>>& row : rows) {
      if (!row) return false;
      denominator_ = longest_denominator(*row);
      done_.push_back(std::move(*row));
      for (Rows<Coefficient>& image : images_) image.pop_back();
    }
  }
  return true;
}

Rows<Rational> Reconstruction::result() && {
  std::ranges::reverse(done_);
  return std::move(done_);
}

}  // namespace groebner::detail::engine
