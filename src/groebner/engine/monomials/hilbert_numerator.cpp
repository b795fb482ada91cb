#include "groebner/engine/monomials/hilbert_numerator.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "groebner/algebra/stop.hpp"

namespace groebner::detail::engine {
namespace {

HilbertNumerator times(const HilbertNumerator& a, const HilbertNumerator& b) {
  HilbertNumerator product;
  for (const auto& [exponent, c] : b) add_shifted(product, c, exponent, a);
  return product;
}

// Corners that have no variable in common with any others.
struct Cluster {
  Monomial lcm;
  Monomials corners;
};

std::vector<Cluster> clusters_of(const Monomials& corners) {
  std::vector<Cluster> clusters;
  for (const Monomial& corner : corners) {
    const auto met = std::ranges::partition(
        clusters, [&](const Cluster& cluster) { return are_coprime(cluster.lcm, corner); });
    Cluster joined{corner, {corner}};
    for (Cluster& cluster : met) {
      joined.lcm = lcm(joined.lcm, cluster.lcm);
      std::ranges::move(cluster.corners, std::back_inserter(joined.corners));
    }
    clusters.erase(met.begin(), met.end());
    clusters.push_back(std::move(joined));
  }
  return clusters;
}

// A power of the commonest variable that halves the corners, which must not all be coprime. Of
// equally common variables it takes the middle one, so that a chain falls into two halves.
Monomial pivot_of(const Monomials& corners) {
  const std::size_t n = corners.front().variable_count();
  std::vector<std::vector<Exponent>> powers(n);
  std::size_t most = 0;
  for (const Monomial& corner : corners) {
    for (std::size_t i = 0; i < n; ++i) {
      if (corner[i] > 0) powers[i].push_back(corner[i]);
      most = std::max(most, powers[i].size());
    }
  }
  std::vector<std::size_t> commonest;
  for (std::size_t i = 0; i < n; ++i) {
    if (powers[i].size() == most) commonest.push_back(i);
  }
  const std::size_t i = commonest[commonest.size() / 2];
  std::ranges::sort(powers[i]);
  return Monomial::variable(n, i, powers[i][(most - 1) / 2]);
}

}  // namespace

void add_shifted(HilbertNumerator& sum, const Integer& factor, std::uint64_t shift,
                 const HilbertNumerator& summand) {
  stop_if_asked();
  for (const auto& [exponent, c] : summand) sum[exponent + shift] += factor * c;
  std::erase_if(sum, [](const auto& term) { return term.second == 0; });
}

MonomialIdeal colon(const Monomials& corners, const Monomial& m) {
  Monomials generators;
  for (const Monomial& corner : corners) generators.push_back(corner / gcd(corner, m));
  return {m.variable_count(), generators};
}

// It is a product over the clusters, since they are in different variables.
// Within one, a standard monomial is a multiple of the pivot, or is not.
HilbertNumerator hilbert_numerator(const MonomialIdeal& ideal) {
  const std::size_t n = ideal.variable_count();
  HilbertNumerator product{{0, 1}};
  for (Cluster& cluster : clusters_of(ideal.corners())) {
    if (cluster.corners.size() == 1) {
      add_shifted(product, -1, cluster.lcm.degree(), HilbertNumerator(product));
      continue;
    }
    const Monomial pivot = pivot_of(cluster.corners);
    const HilbertNumerator multiples = hilbert_numerator(colon(cluster.corners, pivot));
    cluster.corners.push_back(pivot);
    HilbertNumerator sum = hilbert_numerator({n, cluster.corners});
    add_shifted(sum, 1, pivot.degree(), multiples);
    product = times(product, sum);
  }
  return product;
}

}  // namespace groebner::detail::engine
