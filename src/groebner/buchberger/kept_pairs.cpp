#include "groebner/buchberger/kept_pairs.hpp"

#include <algorithm>
#include <set>

#include "groebner/buchberger/gebauer_moeller.hpp"
#include "groebner/buchberger/working_list.hpp"

namespace groebner::theory {
namespace {

bool follows_from(const std::set<Pair>& reached, Pair pair, const Monomials& leads) {
  const auto [i, j] = pair;
  if (are_coprime(leads[i], leads[j])) return true;
  const auto linked = [&](std::size_t a, std::size_t b) {
    return reached.contains({std::min(a, b), std::max(a, b)});
  };
  for (std::size_t k = 0; k < leads.size(); ++k) {
    if (linked(i, k) && linked(k, j) && divides(leads[k], lcm(leads[i], leads[j]))) return true;
  }
  return false;
}

}  // namespace

std::vector<Pair> kept_pairs(const Monomials& leads) {
  detail::PairBook book;
  for (const Monomial& lead : leads) detail::update(book, lead);
  std::vector<Pair> pairs(book.pending.size());
  std::ranges::transform(book.pending, pairs.begin(), &detail::CriticalPair::pair);
  return pairs;
}

std::optional<Pair> unreached_pair(const Monomials& leads, const std::vector<Pair>& kept) {
  const std::vector<Pair> pairs = detail::pairs_among(leads.size());
  std::set<Pair> reached(kept.begin(), kept.end());
  for (bool grew = true; grew;) {
    grew = false;
    for (const Pair pair : pairs) {
      if (follows_from(reached, pair, leads)) grew |= reached.insert(pair).second;
    }
  }
  for (const Pair pair : pairs) {
    if (!reached.contains(pair)) return pair;
  }
  return std::nullopt;
}

}  // namespace groebner::theory
