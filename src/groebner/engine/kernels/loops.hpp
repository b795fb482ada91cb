/// @file
/// The kernels, written once. Each instruction set includes this file in a namespace of its own,
/// after it has defined `Vector`, a vector of 64-bit words, the macro `GROEBNER_KERNEL`, and:
///
/// - `multiply(a, b)`: the products of the low halves;
/// - `wrap(a, m)`: `a - m` where `a` is at least `m`, else `a`; for `a` below `2m`;
/// - `spread(c)`: `c` in the low half of every word;
/// - `is_zero(a)`.

inline constexpr std::size_t words = sizeof(Vector) / 8;

GROEBNER_KERNEL inline Vector load(const void* from) {
  Vector value{};
  std::memcpy(&value, from, sizeof value);
  return value;
}

GROEBNER_KERNEL inline void store(void* to, Vector value) { std::memcpy(to, &value, sizeof value); }

// Each half of a sum is multiplied by its weight modulo p in Shoup's way, which is off by p at most.
GROEBNER_KERNEL inline Vector reduce(Vector sum, const Modulus& modulus) {
  const Vector p = Vector{} + modulus.p;
  const Vector high = sum >> 32U;
  const Vector quotient_high = multiply(high, Vector{} + modulus.word_quotient) >> 32U;
  const Vector quotient_low = multiply(sum, Vector{} + modulus.one_quotient) >> 32U;
  const Vector rest = multiply(high, Vector{} + modulus.word) - multiply(quotient_high, p) +
                      (sum & 0xffffffffU) - multiply(quotient_low, p);
  return wrap(wrap(rest, p + p), p);
}

// One load of an entry of the row serves every lane.
template <bool may_overflow>
GROEBNER_KERNEL inline void scatter(Lanes* block, SparseRow row, const Lanes& factors,
                                    Vector ceiling) {
  // std::array would drop the vector's attributes.
  Vector factor[lanes / words];  // NOLINT(*-c-arrays)
  std::memcpy(factor, &factors, sizeof factor);
#pragma GCC unroll 2
  for (std::size_t k = 0; k < row.size; ++k) {
    const Vector coefficient = spread(row.coefficients[k]);
    std::uint64_t* column = block[row.columns[k]].sum.data();
#pragma GCC unroll 16
    for (std::size_t v = 0; v < lanes / words; ++v) {
      const Vector sum = load(column + (v * words)) + multiply(factor[v], coefficient);
      store(column + (v * words), may_overflow ? wrap(sum, ceiling) : sum);
    }
  }
}

// A sum gets one product from each row. With a 16-bit prime, 2^31 rows can't overflow it.
GROEBNER_KERNEL inline void add_row(Lanes* block, const SparseRow& row, const Lanes& factors,
                                    const Modulus& modulus) {
  if (modulus.p < (1U << 16U)) {
    scatter<false>(block, row, factors, Vector{});
  } else {
    scatter<true>(block, row, factors, Vector{} + modulus.ceiling);
  }
}

// Reduces a column in place, and says whether any lane is left.
GROEBNER_KERNEL inline bool settle(Lanes& column, const Modulus& modulus) {
  Vector any{};
  for (std::size_t k = 0; k < lanes; k += words) any |= load(&column.sum[k]);
  if (is_zero(any)) return false;
  any = Vector{};
  for (std::size_t k = 0; k < lanes; k += words) {
    store(&column.sum[k], reduce(load(&column.sum[k]), modulus));
    any |= load(&column.sum[k]);
  }
  return !is_zero(any);
}

GROEBNER_KERNEL inline void eliminate(Lanes* block, std::span<const SparseRow> pivots,
                                      std::size_t first, std::size_t last, const Modulus& modulus) {
  const Vector p = Vector{} + modulus.p;
  for (std::size_t c = first; c < last; ++c) {
    if (!settle(block[c], modulus) || c >= pivots.size()) continue;
    Lanes factors{};
    for (std::size_t k = 0; k < lanes; k += words)
      store(&factors.sum[k], wrap(p - load(&block[c].sum[k]), p));
    block[c] = {};
    add_row(block, pivots[c].tail(), factors, modulus);
  }
}

// The sums stay in registers: one set for the even columns and one for the odd. Two products fit
// on top of the ceiling, so they are wrapped once for each two rows.
GROEBNER_KERNEL inline void add_multiples(Coefficient* target, std::span<const Multiple> multiples,
                                          std::size_t first, std::size_t width,
                                          const Modulus& modulus) {
  constexpr std::size_t held = 4;
  constexpr std::size_t span = 2 * words;  // coefficients in a vector
  const Vector ceiling = Vector{} + modulus.ceiling;
  for (std::size_t c = first / tile * tile; c < width; c += held * span) {
    Vector even[held];  // NOLINT(*-c-arrays)
    Vector odd[held];   // NOLINT(*-c-arrays)
#pragma GCC unroll 4
    for (std::size_t v = 0; v < held; ++v) {
      even[v] = load(target + c + (v * span)) & 0xffffffffU;
      odd[v] = load(target + c + (v * span)) >> 32U;
    }
    for (std::size_t k = 0; k < multiples.size(); k += 2) {
      const Multiple a = multiples[k];
      const Multiple b = k + 1 < multiples.size() ? multiples[k + 1] : Multiple{0, a.row};
      const Vector factor_a = spread(a.factor);
      const Vector factor_b = spread(b.factor);
#pragma GCC unroll 4
      for (std::size_t v = 0; v < held; ++v) {
        const Vector x = load(a.row + c + (v * span));
        const Vector y = load(b.row + c + (v * span));
        even[v] = wrap(even[v] + (multiply(x, factor_a) + multiply(y, factor_b)), ceiling);
        odd[v] =
            wrap(odd[v] + (multiply(x >> 32U, factor_a) + multiply(y >> 32U, factor_b)), ceiling);
      }
    }
#pragma GCC unroll 4
    for (std::size_t v = 0; v < held; ++v) {
      store(target + c + (v * span), reduce(even[v], modulus) | (reduce(odd[v], modulus) << 32U));
    }
  }
}
