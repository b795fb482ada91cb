#include "groebner/engine/quotient_ring.hpp"

#include <algorithm>
#include <utility>

#include "groebner/algebra/stop.hpp"
#include "groebner/engine/f4/block.hpp"

namespace groebner::detail::engine {

QuotientRing::QuotientRing(const Staircase& staircase, Rows<Coefficient> basis,
                           const Arithmetic& arithmetic, unsigned threads)
    : staircase_(&staircase),
      coefficients_(std::move(basis)),
      arithmetic_(arithmetic),
      threads_(threads) {
  coefficients_.push_back({1});
}

DenseRow QuotientRing::one() const {
  DenseRow element = zero_row(dimension());
  element.front() = 1;
  return element;
}

DenseRow QuotientRing::times_variable(const DenseRow& element, std::size_t variable) {
  const std::vector<Id>& products = staircase_->products_with(variable);
  std::vector<Id> unknown;
  for (std::size_t k = 0; k < dimension(); ++k) {
    if (element[k] != 0 && products[k] >= dimension() && !normal_forms_.contains(products[k]))
      unknown.push_back(products[k]);
  }
  if (!unknown.empty()) find_normal_forms(unknown);

  DenseRow result = zero_row(dimension());
  std::vector<Multiple> multiples;
  for (std::size_t k = 0; k < dimension(); ++k) {
    if (products[k] < dimension()) {
      result[products[k]] = element[k];
    } else if (element[k] != 0) {
      multiples.push_back({element[k], normal_forms_.at(products[k]).data()});
    }
  }
  arithmetic_.add(result, multiples);
  return result;
}

std::vector<std::variant<Id, const DenseRow*>> QuotientRing::products_with(std::size_t variable) {
  const std::vector<Id>& products = staircase_->products_with(variable);
  std::vector<Id> unknown;
  std::ranges::copy_if(products, std::back_inserter(unknown),
                       [&](Id m) { return m >= dimension() && !normal_forms_.contains(m); });
  if (!unknown.empty()) find_normal_forms(unknown);
  std::vector<std::variant<Id, const DenseRow*>> list(products.begin(), products.end());
  for (std::size_t k = 0; k < dimension(); ++k) {
    if (products[k] >= dimension()) list[k] = &normal_forms_.at(products[k]);
  }
  return list;
}

void QuotientRing::find_normal_forms(const std::vector<Id>& monomials) {
  for (const Id m : monomials) {
    stop_if_asked();
    normal_forms_[m] = zero_row(dimension());
  }
  const Matrix& matrix = staircase_->matrix_for(monomials);
  const FilledMatrix filled(matrix, coefficients_, arithmetic_);
  for_each_remainder(
      filled, monomials.size(), threads_,
      [&](Block& block, std::size_t lane, std::size_t i) { block.add(lane, filled.rows[i]); },
      [&](std::size_t i, const DenseRow& remainder) {
        DenseRow& normal_form = normal_forms_.at(monomials[i]);
        for (std::size_t c = 0; c < matrix.free.size(); ++c)
          normal_form[matrix.free[c]] = remainder[c];
      });
}

}  // namespace groebner::detail::engine
