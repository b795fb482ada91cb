#include "groebner/buchberger/criteria.hpp"

#include "groebner/algebra/error.hpp"
#include "groebner/buchberger/cancellation.hpp"
#include "groebner/buchberger/representation.hpp"
#include "groebner/buchberger/syzygy.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner::theory {

Polynomials coprime_representation(Pair pair, const Polynomials& list) {
  const Polynomial& f = list.at(pair.first);
  const Polynomial& g = list.at(pair.second);
  if (!are_coprime(leading_monomial(f), leading_monomial(g))) {
    throw InputError("the coprime criterion needs leading monomials with no common variable");
  }
  const Scalar scale = f.ring().field().one() / (leading_coefficient(f) * leading_coefficient(g));
  Polynomials h(list.size(), Polynomial(f.ring()));
  h[pair.first] -= scale * tail(g);
  h[pair.second] += scale * tail(f);
  return h;
}

Polynomials chain_representation(Pair pair, std::size_t via, const Polynomials& list,
                                 const LcmRepresentations& represent) {
  const Monomial whole = pair_lcm(pair, list);
  if (!divides(leading_monomial(list.at(via)), whole)) {
    throw InputError("the chain criterion needs a leading monomial that divides the pair's lcm");
  }
  const Scalar one = list[via].ring().field().one();
  Polynomials h(list.size(), Polynomial(list[via].ring()));
  const auto add_link = [&](std::size_t from, std::size_t to) {
    // A pair is written with its smaller index first, and turning it round changes the sign.
    if (from < to)
      add_multiple(h, {one, whole / pair_lcm({from, to}, list)}, represent({from, to}));
    if (to < from)
      add_multiple(h, {-one, whole / pair_lcm({to, from}, list)}, represent({to, from}));
  };
  add_link(pair.first, via);
  add_link(via, pair.second);
  return h;
}

}  // namespace groebner::theory
