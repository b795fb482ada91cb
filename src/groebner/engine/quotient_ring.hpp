/// @file
/// The quotient by an ideal with finitely many solutions, as a vector space.
#pragma once

#include <cstddef>
#include <map>
#include <variant>
#include <vector>

#include "groebner/engine/f4/echelon.hpp"
#include "groebner/engine/staircase.hpp"

namespace groebner::detail::engine {

/// An element is a DenseRow with one entry for each standard monomial, the first for 1.
class QuotientRing {
 public:
  /// From the coefficients of a reduced basis of a proper ideal.
  QuotientRing(const Staircase& staircase, Rows<Coefficient> basis, const Arithmetic& arithmetic,
               unsigned threads = 1);

  [[nodiscard]] std::size_t dimension() const { return staircase_->dimension(); }
  [[nodiscard]] DenseRow one() const;
  DenseRow times_variable(const DenseRow& element, std::size_t variable);
  /// The variable times each standard monomial: the position of another, or else a whole element.
  std::vector<std::variant<Id, const DenseRow*>> products_with(std::size_t variable);

 private:
  void find_normal_forms(const std::vector<Id>& monomials);

  const Staircase* staircase_;
  Rows<Coefficient> coefficients_;
  Arithmetic arithmetic_;
  unsigned threads_;
  std::map<Id, DenseRow> normal_forms_;  // of the products that are not standard
};

}  // namespace groebner::detail::engine
