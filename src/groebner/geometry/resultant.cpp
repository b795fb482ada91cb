#include "groebner/geometry/resultant.hpp"

#include <algorithm>

#include "groebner/geometry/tools.hpp"

namespace groebner::theory {

using detail::degree_in;

// Gaussian elimination in Bareiss's form: each entry stays a minor of the matrix, so the divisions are exact.
Polynomial determinant(const Ring& ring, PolynomialMatrix matrix) {
  Polynomial pivot = detail::one_of(ring);
  bool is_negated = false;
  for (std::size_t k = 0; k < matrix.size(); ++k) {
    std::size_t row = k;
    while (row < matrix.size() && matrix[row][k].is_zero()) ++row;
    if (row == matrix.size()) return Polynomial(ring);
    std::swap(matrix[k], matrix[row]);
    is_negated = is_negated != (row != k);
    for (std::size_t i = k + 1; i < matrix.size(); ++i) {
      for (std::size_t j = k + 1; j < matrix.size(); ++j)
        matrix[i][j] = detail::exact_quotient(
            matrix[k][k] * matrix[i][j] - matrix[i][k] * matrix[k][j], pivot);
    }
    pivot = matrix[k][k];
  }
  return is_negated ? -pivot : pivot;
}

PolynomialMatrix sylvester_matrix(const Polynomial& f, const Polynomial& g, std::size_t x) {
  const Exponent size = degree_in(x, f) + degree_in(x, g);
  PolynomialMatrix matrix;
  for (const Polynomial* h : {&f, &g}) {
    for (Exponent shift = size - degree_in(x, *h); shift-- > 0;) {
      const Polynomial multiple = Monomial::variable(f.ring().variable_count(), x, shift) * *h;
      Polynomials& row = matrix.emplace_back();
      for (Exponent d = size; d-- > 0;) row.push_back(detail::coefficient_in(x, d, multiple));
    }
  }
  return matrix;
}

Polynomial resultant(const Polynomial& f, const Polynomial& g, std::size_t x) {
  return determinant(f.ring(), sylvester_matrix(f, g, x));
}

// The determinant is linear in its last column, where the proof puts the multiples of f and of g.
std::pair<Polynomial, Polynomial> resultant_cofactors(const Polynomial& f, const Polynomial& g,
                                                      std::size_t x) {
  const Ring& ring = f.ring();
  const auto cofactor = [&](std::size_t first_row, Exponent rows) {
    PolynomialMatrix matrix = sylvester_matrix(f, g, x);
    for (Polynomials& row : matrix) row.back() = Polynomial(ring);
    for (Exponent k = 0; k < rows; ++k)
      matrix[first_row + k].back() = power(Polynomial::variable(ring, x), rows - 1 - k);
    return determinant(ring, matrix);
  };
  return {cofactor(0, degree_in(x, g)), cofactor(degree_in(x, g), degree_in(x, f))};
}

bool have_a_common_factor(const Polynomial& f, const Polynomial& g) {
  return resultant(f, g, 0).is_zero();
}

}  // namespace groebner::theory
