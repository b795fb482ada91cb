#include "groebner/solve/eliminant.hpp"

#include <algorithm>
#include <utility>

#include "groebner/ideal/eliminant.hpp"
#include "groebner/solve/dense.hpp"

namespace groebner::detail::solving {
namespace {

// Of a polynomial in one variable.
IntegerPoly as_dense(const Polynomial& f) {
  std::vector<Rational> coefficients(static_cast<Exponent>(total_degree(f)) + std::size_t{1});
  for (const auto& [c, monomial] : f.terms()) {
    coefficients[static_cast<Exponent>(monomial.degree())] = as_fraction(c);
  }
  return primitive_part(from_coefficients(coefficients));
}

}  // namespace

Polynomial in_variable(const Ring& ring, std::size_t variable,
                       const std::vector<Integer>& coefficients) {
  Polynomial f(ring);
  for (Exponent k = 0; const Integer& c : coefficients) {
    f += Term{ring.field().element(c), Monomial::variable(ring.variable_count(), variable, k++)};
  }
  return f;
}

// An eliminant and its squarefree part have the same roots, so adding that part changes no
// solution. By the book's counting-solutions the degree is never below the number of solutions, so
// "yes" is right at any stage. Once every variable has had its turn, each solution is simple by the
// book's seidenberg. The degree is then the number of solutions, so "no" is right too.
Found<bool> has_at_most(std::size_t count, Ideal ideal) {
  bool proved = ideal.is_proved();
  for (std::size_t variable = ideal.ring().variable_count();
       degree_of(ideal) > count && variable-- > 0;) {
    const Found<Polynomial> f = eliminant(ideal, Polynomial::variable(ideal.ring(), variable));
    const IntegerPoly simple = squarefree_part(as_dense(f.value));
    if (degree(simple) < total_degree(f.value))
      ideal = with_element(ideal, in_variable(ideal.ring(), variable, coefficients_of(simple)));
    proved &= f.proved && ideal.is_proved();
  }
  return {degree_of(ideal) <= count, proved};
}

}  // namespace groebner::detail::solving
