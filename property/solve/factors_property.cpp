#include <algorithm>

#include "groebner/solve/small_factors.hpp"
#include "support/property.hpp"

namespace groebner::detail::solving {
namespace {

// Powers of the variable make many factors modulo each prime.
IntegerPoly sample() {
  IntegerPoly product;
  fmpz_poly_one(product);
  for (std::size_t factors = *gen::between(2, 5); factors > 0; --factors) {
    IntegerPoly g;
    const auto step = static_cast<slong>(*gen::between(1, 4));
    for (auto k = static_cast<slong>(*gen::between(1, 3)); k >= 0; --k)
      fmpz_poly_set_coeff_si(g, k * step,
                             static_cast<slong>(*gen::between(1, 30)) * (*gen::coin() ? 1 : -1));
    fmpz_poly_mul(product, product, g);
  }
  return squarefree_part(product);
}

std::vector<std::vector<Integer>> listed(const std::vector<IntegerPoly>& factors,
                                         std::size_t most) {
  std::vector<std::vector<Integer>> list;
  for (const IntegerPoly& g : factors) {
    if (degree(g) <= most) list.push_back(coefficients_of(g));
  }
  std::ranges::sort(list);
  return list;
}

// @checks{univariate-representation}
RC_GTEST_PROP(SmallFactors, AreThoseThatFactoringInFullFinds, ()) {
  const IntegerPoly f = sample();
  RC_PRE(degree(f) > 1U);
  const std::size_t most = *gen::between(1, degree(f) - 1);
  const SmallFactors found = small_factors(f, most);
  cover("there are some", !found.factors.empty());
  RC_ASSERT(found.is_complete);
  RC_ASSERT(listed(found.factors, SIZE_MAX) == listed(irreducible_factors(f), most));
  IntegerPoly product = found.rest;
  for (const IntegerPoly& g : found.factors) fmpz_poly_mul(product, product, g);
  RC_ASSERT(coefficients_of(product) == coefficients_of(f));
}

}  // namespace
}  // namespace groebner::detail::solving
