#include "support/bases.hpp"

#include <algorithm>

#include "groebner/order/leading_term.hpp"
#include "support/oracle.hpp"

namespace groebner {
namespace {

template <class T>
void add_if_new(std::vector<T>& list, const T& value) {
  if (std::ranges::count(list, value) == 0) list.push_back(value);
}

// A multiple of `g` plus smaller multiples of the elements of `basis`.
Polynomial with_other_tail(const Polynomial& g, const Polynomials& basis) {
  const Ring& ring = g.ring();
  Polynomial result = *gen::nonzero_scalar(ring.field()) * g;
  for (const Polynomial& other : basis) {
    const Polynomial tail = *gen::term(ring, 1) * other;
    if (ring.order().less(leading_monomial(tail), leading_monomial(g))) result += tail;
  }
  return result;
}

}  // namespace

theory::GivenIdeal ideal_of_known_basis(const Ring& ring, const Polynomials& basis) {
  const auto member_led_outside = [=](const MonomialIdeal& known) -> std::optional<Polynomial> {
    for (const Polynomial& g : basis) {
      for (const Polynomial& f : {Polynomial::variable(ring, 0) * g, g}) {
        if (!known.contains(leading_monomial(f))) return f;
      }
    }
    return std::nullopt;
  };
  return {ring, [=](const Polynomial& f) { return oracle::is_member(f, basis); },
          member_led_outside};
}

namespace gen {

Gen<Polynomials> minimal_basis_like(const Polynomials& minimal) {
  return rc::gen::exec([=] {
           Polynomials basis;
           for (const Polynomial& g : minimal) basis.push_back(with_other_tail(g, minimal));
           return *permutation(basis);
         })
      .as("minimal basis");
}

Gen<Polynomials> basis_like(const Polynomials& minimal) {
  return rc::gen::exec([=] {
           Polynomials basis = *minimal_basis_like(minimal);
           for (std::size_t left = *coin() ? *between(1, 3) : 0; left > 0; --left) {
             const Polynomial& g = minimal[*index(minimal.size())];
             basis.push_back(with_other_tail(*monomial(g.ring().variable_count(), 1) * g, minimal));
           }
           return *permutation(basis);
         })
      .as("basis");
}

Gen<Polynomials> candidate_basis(const KnownIdeal& ideal) {
  return rc::gen::exec([=] {
           Polynomials list = *coin() ? ideal.generators : *basis_like(ideal.basis);
           if (*index(4) == 3) list.pop_back();
           return list;
         })
      .as("list");
}

Gen<std::vector<Scalar>> different_scalars(const Field& field, std::size_t max) {
  return rc::gen::exec([=] {
           std::vector<Scalar> scalars;
           for (std::size_t left = *between(1, max); left > 0; --left)
             add_if_new(scalars, *scalar(field));
           return scalars;
         })
      .as("scalars");
}

Gen<std::vector<theory::Point>> points(const Ring& ring) {
  return rc::gen::exec([=] {
           std::vector<theory::Point> list;
           for (std::size_t left = *between(0, 4); left > 0; --left) {
             theory::Point point;
             while (point.size() < ring.variable_count()) point.push_back(*scalar(ring.field()));
             add_if_new(list, point);
           }
           return list;
         })
      .as("points");
}

Gen<Polynomial> vanishing_at(const Ring& ring, const std::vector<theory::Point>& points) {
  return rc::gen::exec([=] {
           Polynomial sum(ring);
           for (std::size_t left = *between(1, 2); left > 0; --left) {
             Polynomial product(ring, *term(ring, 1));
             for (const theory::Point& point : points) {
               const std::size_t i = *index(ring.variable_count());
               product =
                   product * (Polynomial::variable(ring, i) - Polynomial::constant(ring, point[i]));
             }
             sum += product;
           }
           return sum;
         })
      .as("vanishing");
}

}  // namespace gen
}  // namespace groebner
