#include "groebner/engine/staircase.hpp"

#include <utility>

#include "groebner/engine/f4/symbolic_preprocessing.hpp"

namespace groebner::detail::engine {

// Under a graded order no exponent passes the dimension, which the callers keep within 16 bits.
Staircase::Staircase(const MonomialOrder& order, const Shape& basis, Monomials standard)
    : standard_(std::move(standard)), packing_(order, 16), supports_(packing_, {}) {
  for (const Monomial& monomial : standard_) supports_.table.insert(monomial);
  supports_.append(basis);
  supports_.list.push_back({0});
}

const std::vector<Id>& Staircase::products_with(std::size_t variable) const {
  const std::scoped_lock lock(mutex_);
  if (const auto known = products_.find(variable); known != products_.end()) return known->second;
  const Monomial factor = Monomial::variable(variable_count(), variable);
  std::vector<Id> products;
  products.reserve(dimension());
  for (const Monomial& m : standard_) products.push_back(supports_.table.insert(m * factor));
  return products_[variable] = std::move(products);
}

const Matrix& Staircase::matrix_for(const std::vector<Id>& monomials) const {
  const std::scoped_lock lock(mutex_);
  if (const auto known = matrices_.find(monomials); known != matrices_.end()) return known->second;
  std::vector<std::uint32_t> basis = supports_.all();
  Selection selection;
  for (const Id m : monomials) selection.rows.push_back({m, basis.back()});
  basis.pop_back();
  return matrices_[monomials] = symbolic_preprocessing(selection, basis, supports_, {});
}

}  // namespace groebner::detail::engine
