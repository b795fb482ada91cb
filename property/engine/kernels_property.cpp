// Every instruction set that this processor has, against plain arithmetic.
#include <random>

#include "groebner/engine/f4/block.hpp"
#include "groebner/engine/f4/elimination.hpp"
#include "support/property.hpp"

namespace groebner::detail::engine {
namespace {

// Often the largest residue, which is the first to overflow a sum.
class Residues {
 public:
  Residues()
      : modulus(*rc::gen::element<std::uint64_t>(2, 3, 251, 65521, 65537, 1073741827, 2147483647)),
        random_(*gen::index(1'000'000)) {}

  Coefficient operator()() {
    return static_cast<Coefficient>(random_() % 2 == 0 ? modulus.p - 1 : random_() % modulus.p);
  }

  DenseRow row(std::size_t width) {
    DenseRow values = zero_row(width);
    std::generate_n(values.begin(), width, std::ref(*this));
    return values;
  }

  void add(DenseRow& target, Coefficient factor, const DenseRow& row) const {
    for (std::size_t c = 0; c < row.size(); ++c) {
      target[c] =
          static_cast<Coefficient>((target[c] + (std::uint64_t{factor} * row[c])) % modulus.p);
    }
  }

  Modulus modulus;

 private:
  std::mt19937_64 random_;
};

// Takes a dense row from column `first` on as a row of a matrix.
Row as_row(const DenseRow& dense, std::size_t first, std::size_t width,
           Rows<Coefficient>& coefficients) {
  Row row{static_cast<std::uint32_t>(coefficients.size()), {}};
  coefficients.emplace_back(dense.data() + first, dense.data() + width);
  for (std::size_t c = first; c < width; ++c) row.columns.push_back(static_cast<std::uint32_t>(c));
  return row;
}

// @checks{f4}
RC_GTEST_PROP(Kernels, AddMultiplesAsPlainArithmeticDoes, ()) {
  Residues random;
  const std::size_t width = *gen::between(1, 200);
  std::vector<DenseRow> rows(*gen::between(1, 40));
  std::vector<Multiple> multiples;
  const DenseRow start = random.row(width);
  DenseRow expected = start;
  for (DenseRow& row : rows) {
    row = random.row(width);
    random.add(expected, multiples.emplace_back(Multiple{random(), row.data()}).factor, row);
  }
  for (const Kernels& kernels : available_kernels()) {
    RC_TAG(kernels.name);
    DenseRow sum = start;
    Arithmetic{random.modulus, &kernels}.add(sum, multiples);
    RC_ASSERT(sum == expected);
  }
}

// @checks{symbolic-preprocessing}
RC_GTEST_PROP(Kernels, ReduceABlockAsPlainArithmeticDoes, ()) {
  Residues random;
  const std::size_t pivots = *gen::between(0, 40);
  const std::size_t width = pivots + *gen::between(1, 70);
  Matrix matrix{.pivots = {}, .rows = {}, .free = std::vector<Id>(width - pivots)};
  Rows<Coefficient> coefficients;
  std::vector<DenseRow> expected(*gen::between(1, 2 * lanes));
  for (DenseRow& row : expected)
    matrix.rows.push_back(as_row(row = random.row(width), 0, width, coefficients));
  for (std::size_t c = 0; c < pivots; ++c) {
    DenseRow pivot = random.row(width);
    std::fill_n(pivot.begin(), c, 0);
    pivot[c] = 1;
    matrix.pivots.push_back(as_row(pivot, c, width, coefficients));
    for (DenseRow& row : expected) random.add(row, random.modulus.negate(row[c]), pivot);
  }
  for (const Kernels& kernels : available_kernels()) {
    const FilledMatrix filled(matrix, coefficients, {random.modulus, &kernels});
    for_each_remainder(
        filled, expected.size(), 1,
        [&](Block& block, std::size_t lane, std::size_t i) { block.add(lane, filled.rows[i]); },
        [&](std::size_t i, const DenseRow& remainder) {
          RC_ASSERT(std::equal(expected[i].data() + pivots, expected[i].data() + width,
                               remainder.data()));
        });
  }
}

// @checks{random-combinations}
RC_GTEST_PROP(Elimination, RandomCombinationsFindTheSameEchelonForm, ()) {
  Residues random;
  const std::size_t width = *gen::between(1, 80);
  std::vector<DenseRow> spanning(*gen::between(0, 40));
  for (DenseRow& row : spanning) row = random.row(width);
  Matrix matrix{.pivots = {}, .rows = {}, .free = std::vector<Id>(width)};
  Rows<Coefficient> coefficients;
  for (std::size_t count = *gen::between(1, 60); count > 0; --count) {
    DenseRow row = zero_row(width);
    for (const DenseRow& source : spanning) random.add(row, random(), source);
    matrix.rows.push_back(as_row(row, 0, width, coefficients));
  }
  const FilledMatrix filled(matrix, coefficients, {random.modulus, available_kernels().data()});
  const Elimination exact = eliminate(filled, 1);
  cover("some rows depend on others", exact.rows.size() < matrix.rows.size());
  cover("over GF(2)", random.modulus.p == 2);
  RC_ASSERT(exact.rows.size() <= spanning.size());
  RC_ASSERT(eliminate_by_chance(filled, 2, *gen::index(1000)).rows == exact.rows);
}

}  // namespace
}  // namespace groebner::detail::engine
