#include "groebner/monomial/well_ordering.hpp"

#include "groebner/monomial/dickson.hpp"

namespace groebner::theory {

std::optional<Monomial> least_of_set(const MonomialSet& set, const Greater& greater) {
  std::optional<Monomial> least;
  for (const Monomial& candidate : dickson_subset(set)) {
    if (!least || greater(*least, candidate)) least = candidate;
  }
  return least;
}

}  // namespace groebner::theory
