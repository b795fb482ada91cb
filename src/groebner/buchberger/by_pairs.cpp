#include "groebner/buchberger/by_pairs.hpp"

#include <functional>
#include <set>
#include <utility>

#include "groebner/buchberger/working_list.hpp"

namespace groebner {
namespace {

template <class Priority>
Polynomials treat_pairs(const Polynomials& generators, const Observer& observe,
                        Convention convention, Priority goes_first) {
  Polynomials basis = detail::without_zeros(generators, observe);
  std::set<Pair, Priority> pending(goes_first);
  for (const Pair pair : detail::pairs_among(basis.size())) pending.insert(pair);
  while (!pending.empty()) {
    const Pair pair = pending.extract(pending.begin()).value();
    const std::size_t known = basis.size();
    detail::make_step(detail::divide_pair(pair, basis, basis, convention), basis, observe);
    for (const Pair new_pair : detail::pairs_among(basis.size(), known)) pending.insert(new_pair);
  }
  return basis;
}

}  // namespace

Polynomials buchberger_queue(const Polynomials& generators, const Observer& observe,
                             Convention convention) {
  const auto is_older = [](Pair a, Pair b) {
    return std::pair(a.second, a.first) < std::pair(b.second, b.first);
  };
  return treat_pairs(generators, observe, convention, is_older);
}

Polynomials buchberger_sweep(const Polynomials& generators, const Observer& observe,
                             Convention convention) {
  return treat_pairs(generators, observe, convention, std::less<Pair>{});
}

}  // namespace groebner
