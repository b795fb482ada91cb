#include "groebner/engine/primes/reconstruction.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "groebner/algebra/stop.hpp"
#include "groebner/engine/parallel.hpp"
#include "groebner/fields/flint.hpp"

namespace groebner::detail::engine {
namespace {

constexpr std::size_t spare_bits = 32;
constexpr std::size_t tops_in_a_batch = 24;

// FLINT's tree of products of the primes. Its manual speaks of primes of nearly a word, but it
// groups smaller ones itself; the witness prime would show a wrong lift.
struct Comb {
  explicit Comb(const std::vector<ulong>& primes) : tree(primes) {
    for (const ulong p : primes) {
      stop_if_asked();
      modulus *= p;
    }
  }

  Owned<fmpz_comb_struct> tree;
  Integer modulus = 1;
};

// The denominator of a fraction with this residue and with at most so many bits below the line. The
// bounds above and below multiply to at most the modulus over 2³¹, so by the book's
// rational-reconstruction there is at most one such fraction.
std::optional<Integer> denominator_of(const Integer& residue, const Integer& modulus,
                                      std::size_t bottom_bits) {
  stop_if_asked();
  const std::size_t top_bits = bit_length(modulus) - spare_bits - bottom_bits;
  Fmpz top;
  Fmpz bottom;
  const bool found =
      _fmpq_reconstruct_fmpz_2(top, bottom, Fmpz(residue), Fmpz(modulus),
                               Fmpz(Integer(1) << top_bits), Fmpz(Integer(1) << bottom_bits)) != 0;
  return found ? std::optional(integer_of(bottom)) : std::nullopt;
}

// Denominators repeat. Times a guess at the denominator, a residue is mostly a small integer, or a
// fraction with a short denominator; and that takes half the primes that a balanced one needs.
class Recovery {
 public:
  Recovery(const Integer& modulus, Integer guess)
      : modulus_(&modulus), half_(modulus / 2), guess_(std::move(guess)) {}

  bool add(const Integer& residue) {
    scale(residue);
    if (bit_length(scaled_) + spare_bits >= bit_length(*modulus_)) {
      settle();
      if (!improve_guess(residue)) return false;
      scale(residue);
    }
    tops_.push_back(scaled_);
    if (tops_.size() == tops_in_a_batch) settle();
    return true;
  }

  std::vector<Rational> fractions() && {
    settle();
    return std::move(fractions_);
  }

 private:
  // Cancels a batch of fractions with one long gcd. Let s be the gcd of the denominator and the
  // product of the numerators that are not zero; it is mostly short. A common divisor of one such
  // numerator and the denominator divides the product too, and so divides s. Conversely s divides
  // the denominator. So that numerator has the same gcd with s as with the denominator.
  void settle() {
    Integer product = 1;
    for (const Integer& top : tops_) {
      if (!top.is_zero()) product = product * top % guess_;
    }
    const Integer shared = gcd(product, guess_);
    for (const Integer& top : std::exchange(tops_, {})) {
      const Integer common = top.is_zero() ? guess_ : gcd(top, shared);
      fractions_.push_back(in_lowest_terms(top / common, guess_ / common));
    }
  }

  void scale(const Integer& residue) {
    scaled_ = residue;
    scaled_ *= guess_;
    scaled_ %= *modulus_;
    if (scaled_ > half_) scaled_ -= *modulus_;
  }

  bool improve_guess(const Integer& residue) {
    if (bit_length(*modulus_) <= spare_bits + 2) return false;
    const std::size_t room = bit_length(*modulus_) - spare_bits;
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
  std::vector<Integer> tops_;  // over `guess_`, and not yet cancelled
  std::vector<Rational> fractions_;
};

std::optional<std::vector<Rational>> recover_row(const std::vector<Rows<Coefficient>>& images,
                                                 std::size_t row, const Comb& comb,
                                                 const Integer& guess) {
  Owned<fmpz_comb_temp_struct> room(comb.tree);
  Recovery recover(comb.modulus, guess);
  std::vector<ulong> residues(images.size());
  Fmpz residue;
  for (std::size_t k = images.front()[row].size();
       k-- > 0;) {  // the last are the largest, and the first to fail
    stop_if_asked();
    for (std::size_t i = 0; i < images.size(); ++i) residues[i] = images[i][row][k];
    fmpz_multi_CRT_ui(residue, residues.data(), comb.tree, room, 0);
    if (!recover.add(integer_of(residue))) return std::nullopt;
  }
  std::vector<Rational> values = std::move(recover).fractions();
  std::ranges::reverse(values);
  return values;
}

Integer longest_denominator(const std::vector<Rational>& row) {
  return row.empty() ? 1 : denominator(*std::ranges::max_element(row, {}, denominator_bits));
}

}  // namespace

void Reconstruction::add(const Modulus& modulus, Rows<Coefficient> image) {
  primes_.push_back(modulus.prime());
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
