#include "groebner/engine/fglm.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <utility>

#include "groebner/engine/quotient_ring.hpp"
#include "groebner/monomial/standard_monomials.hpp"

namespace groebner::detail::engine {
namespace {

// Takes the monomials in the new order, smallest first. One whose image in the quotient depends on
// those of the smaller ones leads an element of the new basis; any other is standard.
class Walk {
 public:
  Walk(QuotientRing& quotient, const Packing& target, const Arithmetic& arithmetic,
       const Settings& settings)
      : quotient_(&quotient),
        settings_(&settings),
        table_(target),
        echelon_(arithmetic),
        queue_(Smaller{&target.order()}) {}

  Modular reduced_basis() && {
    visit(Monomial::one(table_.packing().variable_count()), quotient_->one());
    while (!queue_.empty()) {
      const auto next = queue_.extract(queue_.begin());
      if (std::ranges::any_of(leads_,
                              [&](const Monomial& lead) { return divides(lead, next.key()); }))
        continue;
      visit(next.key(),
            quotient_->times_variable(images_[next.mapped().standard], next.mapped().variable));
    }
    std::ranges::reverse(supports_);
    std::ranges::reverse(coefficients_);
    return {unpack(table_, std::move(supports_)), std::move(coefficients_)};
  }

 private:
  struct Smaller {
    const MonomialOrder* order;
    bool operator()(const Monomial& a, const Monomial& b) const { return order->less(a, b); }
  };
  struct Product {
    std::size_t standard;
    std::size_t variable;
  };

  // Beside the image, a row says which combination of monomials it is the image of.
  void visit(const Monomial& monomial, DenseRow image) {
    const std::size_t width = image.size();
    DenseRow row = zero_row(width + quotient_->dimension() + 1);
    std::ranges::copy(image, row.begin());
    row[width + standard_.size()] = 1;
    echelon_.reduce(row);
    if (lead_of(row) >= width) {
      add_element(monomial, &row[width]);
      return;
    }
    for (std::size_t v = 0; v < monomial.variable_count(); ++v) {
      queue_.try_emplace(monomial * Monomial::variable(monomial.variable_count(), v),
                         Product{standard_.size(), v});
    }
    echelon_.insert(std::move(row));
    standard_.push_back(table_.insert(monomial));
    images_.push_back(std::move(image));
    if (settings_->progress) {
      settings_->progress("change of order, " + std::to_string(standard_.size()) + " of " +
                          std::to_string(quotient_->dimension()) + " monomials");
    }
  }

  void add_element(const Monomial& lead, const Coefficient* tail) {
    leads_.push_back(lead);
    supports_.push_back({table_.insert(lead)});
    coefficients_.push_back({1});
    for (std::size_t k = standard_.size(); k-- > 0;) {
      if (tail[k] == 0) continue;
      supports_.back().push_back(standard_[k]);
      coefficients_.back().push_back(tail[k]);
    }
  }

  QuotientRing* quotient_;
  const Settings* settings_;
  MonomialTable table_;
  Echelon echelon_;
  std::map<Monomial, Product, Smaller> queue_;
  std::vector<Id> standard_;
  std::vector<DenseRow> images_;
  Monomials leads_;
  std::vector<Support> supports_;
  Rows<Coefficient> coefficients_;
};

}  // namespace

std::optional<Monomials> standard_for_fglm(const Shape& basis, std::size_t variable_count) {
  const MonomialIdeal leading(variable_count, basis.leading_monomials());
  const auto degree = count_standard_monomials(leading);
  return degree && *degree <= max_fglm_degree ? standard_monomials(leading) : std::nullopt;
}

Modular fglm(const Staircase& staircase, const Rows<Coefficient>& coefficients,
             const MonomialOrder& to, const Modulus& modulus, const Settings& settings) {
  const Arithmetic arithmetic{modulus, settings.kernels};
  const Packing target(to, 16);  // no exponent passes max_fglm_degree
  QuotientRing quotient(staircase, coefficients, arithmetic, settings.threads);
  return Walk(quotient, target, arithmetic, settings).reduced_basis();
}

}  // namespace groebner::detail::engine
